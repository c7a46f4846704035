from typing import Annotated

from fastapi import APIRouter, Query, Request
from starlette.concurrency import run_in_threadpool

from app.api.dependencies import BuildingId, Service, allow
from app.api.uploads import json_or_file, read_body
from app.schemas import examples
from app.schemas.fields import Id
from app.schemas.queries import Span
from app.schemas.weather import PlanningWeather, WeatherReceipt
from app.services import weather

router = APIRouter(prefix="/buildings/{building_id}/weather", tags=["Weather"])


@router.put("", dependencies=allow(), openapi_extra=json_or_file("Forecast", examples.FORECAST))
async def put_weather(runtime: Service, building_id: BuildingId, request: Request) -> WeatherReceipt:
    """Send forecast points as JSON, or an EPW file as the raw body.

    An EPW file is a typical year: it applies to any year, and fills in where there is no forecast.
    """
    upload = await read_body(request, weather.read_upload)
    return await run_in_threadpool(weather.put_weather, runtime, building_id, upload)


@router.get("", dependencies=allow("bms"))
def get_weather(runtime: Service, building_id: BuildingId, span: Annotated[Span, Query()]) -> PlanningWeather:
    """The weather that planning uses, one point a step. By default, over the horizon."""
    return weather.planning_weather(runtime, building_id, span)


@router.delete("", dependencies=allow(), status_code=204)
def delete_weather(runtime: Service, building_id: Id) -> None:
    """Forget the forecast and the typical year."""
    weather.delete_weather(runtime, building_id)
