from typing import Annotated

from fastapi import APIRouter, Query

from app.api.dependencies import Service, allow, example
from app.schemas import examples
from app.schemas.access import KeySpec, KeyView, NewKey
from app.schemas.fields import Page
from app.schemas.queries import Paging
from app.services import keys

router = APIRouter(prefix="/keys", tags=["Keys"], dependencies=allow())


@router.post("", status_code=201)
def create_key(runtime: Service, body: Annotated[KeySpec, example(examples.KEY)]) -> NewKey:
    """The key is shown in this answer only."""
    return keys.create_key(runtime, body)


@router.get("")
def list_keys(runtime: Service, query: Annotated[Paging, Query()]) -> Page[KeyView]:
    return keys.list_keys(runtime, query)


@router.delete("/{key_id}", status_code=204)
def revoke_key(runtime: Service, key_id: str) -> None:
    """The key stops working at once, in every process."""
    keys.revoke_key(runtime, key_id)
