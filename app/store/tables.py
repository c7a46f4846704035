"""The tables. `migrations/` creates them, and a test holds the two together."""

from datetime import UTC, datetime
from typing import Any, ClassVar
from uuid import UUID, uuid4

from sqlalchemy import (
    BigInteger,
    CheckConstraint,
    Computed,
    DateTime,
    Double,
    ForeignKey,
    ForeignKeyConstraint,
    Identity,
    Index,
    MetaData,
    Sequence,
    Text,
    TypeDecorator,
    UniqueConstraint,
    func,
    literal_column,
    text,
)
from sqlalchemy.dialects.postgresql import ARRAY, JSONB, ExcludeConstraint
from sqlalchemy.orm import DeclarativeBase, Mapped, mapped_column


class Epoch(TypeDecorator[int]):
    """`timestamptz` in the database, and the core's whole seconds in Python."""

    impl = DateTime(timezone=True)
    cache_ok = True

    def process_bind_param(self, value: int | None, dialect: object) -> datetime | None:
        return None if value is None else datetime.fromtimestamp(value, UTC)

    def process_result_value(self, value: datetime | None, dialect: object) -> int | None:
        return None if value is None else int(value.timestamp())


class Base(DeclarativeBase):
    metadata = MetaData(
        naming_convention={
            "pk": "%(table_name)s_pkey",
            "fk": "%(table_name)s_%(column_0_name)s_fkey",
            "uq": "%(table_name)s_%(column_0_N_name)s_key",
            "ix": "%(table_name)s_%(column_0_N_name)s_idx",
        }
    )
    type_annotation_map: ClassVar = {
        str: Text,
        float: Double,
        dict[str, Any]: JSONB(none_as_null=True),
        list[Any]: JSONB(none_as_null=True),
        list[str]: ARRAY(Text),
        list[float]: ARRAY(Double),
    }


# Never repeats, even after a rollback, so a number from it can key a cache in any process.
VERSIONS = Sequence("versions", metadata=Base.metadata)


def _building_key(*, primary_key: bool = False) -> Mapped[str]:
    return mapped_column(ForeignKey("buildings.id", ondelete="CASCADE"), primary_key=primary_key)


def _room_key(*, primary_key: bool = False) -> Mapped[int]:
    return mapped_column(BigInteger, ForeignKey("rooms.pk", ondelete="CASCADE"), primary_key=primary_key)


def _never_overlapping(key: str, name: str) -> ExcludeConstraint:
    """A one-value range stands in for equality, which GiST lacks without the btree_gist extension."""
    return ExcludeConstraint(
        (literal_column(f"int8range({key}, {key}, '[]')"), "&&"),
        (literal_column("tstzrange(starts_at, ends_at)"), "&&"),
        name=name,
        where=text("status = 'confirmed'"),
        deferrable=True,
        initially="IMMEDIATE",
    )


class BuildingRow(Base):
    """Whoever changes a building's rooms, bookings, weather or plans first locks this row."""

    __tablename__ = "buildings"

    id: Mapped[str] = mapped_column(primary_key=True)
    spec: Mapped[dict[str, Any]]
    version: Mapped[int] = mapped_column(BigInteger)
    weather_version: Mapped[int] = mapped_column(BigInteger)
    # The last calibration, or else when the first reading arrived.
    calibrated_at: Mapped[int | None] = mapped_column(Epoch)
    calibration_due: Mapped[bool] = mapped_column(server_default="false")


class RoomRow(Base):
    """A deleted room stays, so that its past bookings do."""

    __tablename__ = "rooms"
    __table_args__ = (Index(None, "id", unique=True, postgresql_where=text("NOT deleted")),)

    pk: Mapped[int] = mapped_column(BigInteger, Identity(), primary_key=True)
    id: Mapped[str]
    building_id: Mapped[str] = _building_key()
    spec: Mapped[dict[str, Any]]
    version: Mapped[int] = mapped_column(BigInteger)
    deleted: Mapped[bool] = mapped_column(default=False)
    # The version of `calibrations` in use, or 0; and whether an admin chose it, so that it is to stay.
    calibration: Mapped[int] = mapped_column(server_default="0")
    calibration_held: Mapped[bool] = mapped_column(server_default="false")


class BookingRow(Base):
    __tablename__ = "bookings"
    __table_args__ = (
        CheckConstraint("starts_at < ends_at", name="bookings_have_length"),
        CheckConstraint("status IN ('confirmed', 'cancelled')", name="bookings_status"),
        UniqueConstraint("id", "starts_at", "ends_at", "status"),
        Index(None, "building_id", "starts_at", "id"),
        Index(None, "room_pk", "starts_at"),
        _never_overlapping("room_pk", "no_room_overlap"),
    )

    id: Mapped[UUID] = mapped_column(primary_key=True, default=uuid4)
    building_id: Mapped[str] = _building_key()
    room_pk: Mapped[int] = _room_key()
    starts_at: Mapped[int] = mapped_column(Epoch)
    ends_at: Mapped[int] = mapped_column(Epoch)
    status: Mapped[str]
    headcount: Mapped[int]
    # The request as the client put it, less its windows and duration.
    request: Mapped[dict[str, Any]]
    movable_until: Mapped[int | None] = mapped_column(Epoch)
    deviation_k: Mapped[float]
    energy_kwh: Mapped[float]
    comfort_shortfall_k: Mapped[float]
    # Under the tariff that was in force when it was placed.
    cost: Mapped[float | None]
    currency: Mapped[str | None]
    created_at: Mapped[int] = mapped_column(Epoch)


class AttendeeRow(Base):
    """The foreign key copies the booking's time and status here whenever they change."""

    __tablename__ = "booking_attendees"
    __table_args__ = (
        ForeignKeyConstraint(
            ["booking_id", "starts_at", "ends_at", "status"],
            ["bookings.id", "bookings.starts_at", "bookings.ends_at", "bookings.status"],
            onupdate="CASCADE",
            ondelete="CASCADE",
        ),
        Index(None, "attendee", "starts_at"),
        _never_overlapping("attendee_key", "no_attendee_overlap"),
    )

    booking_id: Mapped[UUID] = mapped_column(primary_key=True)
    attendee: Mapped[str] = mapped_column(primary_key=True)
    attendee_key: Mapped[int] = mapped_column(
        BigInteger, Computed("hashtextextended(attendee, 0) >> 1", persisted=True)
    )
    starts_at: Mapped[int] = mapped_column(Epoch)
    ends_at: Mapped[int] = mapped_column(Epoch)
    status: Mapped[str]


class WeatherPointRow(Base):
    __tablename__ = "weather_points"

    building_id: Mapped[str] = _building_key(primary_key=True)
    time: Mapped[int] = mapped_column(Epoch, primary_key=True)
    temp_c: Mapped[float]
    dew_point_c: Mapped[float | None]
    ghi_w_m2: Mapped[float | None]
    dni_w_m2: Mapped[float | None]
    dhi_w_m2: Mapped[float | None]


class TypicalYearRow(Base):
    """Each array has 8,760 hours, with NaN where the file had no value."""

    __tablename__ = "typical_years"

    building_id: Mapped[str] = _building_key(primary_key=True)
    utc_offset_s: Mapped[int]
    temp_c: Mapped[list[float]]
    dew_point_c: Mapped[list[float]]
    ghi_w_m2: Mapped[list[float]]
    dni_w_m2: Mapped[list[float]]
    dhi_w_m2: Mapped[list[float]]


class TariffRow(Base):
    """A change to it is a new version of the building. Dynamic prices run from `starts` to `ends`, in epoch seconds."""

    __tablename__ = "tariffs"

    building_id: Mapped[str] = _building_key(primary_key=True)
    terms: Mapped[dict[str, Any]]
    starts: Mapped[list[int]] = mapped_column(ARRAY(BigInteger))
    ends: Mapped[list[int]] = mapped_column(ARRAY(BigInteger))
    per_kwh: Mapped[list[float]]


class PlanRow(Base):
    """A room's plan from `starts_at`, the moment it was made. It always honours the room's bookings."""

    __tablename__ = "plans"

    room_pk: Mapped[int] = _room_key(primary_key=True)
    building_id: Mapped[str] = mapped_column(ForeignKey("buildings.id", ondelete="CASCADE"), index=True)
    # Changes with the plan and with anything that it rests on.
    revision: Mapped[int] = mapped_column(BigInteger)
    starts_at: Mapped[int] = mapped_column(Epoch)
    ends_at: Mapped[int] = mapped_column(Epoch)
    # Node temperatures at `starts_at`, and at the end of the first step.
    state_c: Mapped[list[float]]
    next_state_c: Mapped[list[float]]
    # Until then the state is a first guess, made anew if the weather or the room changes.
    guessed_until: Mapped[int] = mapped_column(Epoch)
    # `edges`, a list for each figure of a step, and `recorded_until`: the end of the last past step.
    steps: Mapped[dict[str, Any]]
    # Energy of the current step before `starts_at`, and comfort budget used by running meetings.
    elapsed_kwh: Mapped[float]
    spent_kh: Mapped[dict[str, Any]]
    warnings: Mapped[list[Any]]
    failure: Mapped[str | None]
    outdated: Mapped[bool]
    # A `Correction`, if the room has recent readings, and the time up to which they were taken in.
    correction: Mapped[list[float] | None]
    sensed_at: Mapped[int | None] = mapped_column(Epoch)


class PastStepRow(Base):
    """A step that has gone by, as modelled. `state_c` is at its end."""

    __tablename__ = "past_steps"

    room_pk: Mapped[int] = _room_key(primary_key=True)
    starts_at: Mapped[int] = mapped_column(Epoch, primary_key=True)
    ends_at: Mapped[int] = mapped_column(Epoch)
    mode: Mapped[str]
    people: Mapped[int]
    heating_c: Mapped[float]
    cooling_c: Mapped[float]
    predicted_c: Mapped[float]
    min_flow_kg_s: Mapped[float]
    supply_flow_kg_s: Mapped[float]
    supply_temp_c: Mapped[float]
    energy_kwh: Mapped[float]
    state_c: Mapped[list[float]]
    # Of a staged unit, and negative when it cooled.
    stage: Mapped[int | None]


class ReadingRow(Base):
    __tablename__ = "readings"

    room_pk: Mapped[int] = _room_key(primary_key=True)
    time: Mapped[int] = mapped_column(Epoch, primary_key=True, index=True)
    temp_c: Mapped[float | None]
    people: Mapped[float | None]
    supply_flow_kg_s: Mapped[float | None]
    supply_temp_c: Mapped[float | None]
    heating_kw: Mapped[float | None]


class OutdoorReadingRow(Base):
    __tablename__ = "outdoor_readings"

    building_id: Mapped[str] = _building_key(primary_key=True)
    time: Mapped[int] = mapped_column(Epoch, primary_key=True)
    outdoor_temp_c: Mapped[float | None]
    ghi_w_m2: Mapped[float | None]
    dni_w_m2: Mapped[float | None]
    dhi_w_m2: Mapped[float | None]


class CalibrationRow(Base):
    """A fit that was adopted. It applies only while the room's description has the fingerprint `stated`."""

    __tablename__ = "calibrations"

    room_pk: Mapped[int] = _room_key(primary_key=True)
    version: Mapped[int] = mapped_column(primary_key=True)
    created_at: Mapped[int] = mapped_column(Epoch)
    stated: Mapped[str]
    parameters: Mapped[dict[str, Any]]
    days: Mapped[float]
    rmse_before_k: Mapped[float]
    rmse_after_k: Mapped[float]


class KeyRow(Base):
    __tablename__ = "api_keys"

    id: Mapped[UUID] = mapped_column(primary_key=True, default=uuid4)
    sha256: Mapped[bytes] = mapped_column(unique=True)
    prefix: Mapped[str]
    role: Mapped[str]
    name: Mapped[str | None]
    created_at: Mapped[int] = mapped_column(Epoch, server_default=func.now())
    revoked_at: Mapped[int | None] = mapped_column(Epoch)


class AnswerRow(Base):
    """The first answer to a request with an `Idempotency-Key`."""

    __tablename__ = "idempotent_answers"

    caller: Mapped[str] = mapped_column(primary_key=True)
    key: Mapped[str] = mapped_column(primary_key=True)
    fingerprint: Mapped[str]
    status: Mapped[int]
    # Text, since JSONB would reorder the members.
    body: Mapped[str]
    created_at: Mapped[int] = mapped_column(Epoch, server_default=func.now(), index=True)


class JobRow(Base):
    """Long work that a client waits for. Procrastinate's own tables only say when to run it."""

    __tablename__ = "jobs"

    id: Mapped[UUID] = mapped_column(primary_key=True, default=uuid4)
    kind: Mapped[str]
    building_id: Mapped[str] = _building_key()
    status: Mapped[str]
    progress: Mapped[float]
    attempts: Mapped[int] = mapped_column(default=0)
    arguments: Mapped[dict[str, Any]]
    result: Mapped[dict[str, Any] | None]
    error: Mapped[dict[str, Any] | None]
    created_at: Mapped[int] = mapped_column(Epoch, server_default=func.now())


class ClockRow(Base):
    """The manual clock."""

    __tablename__ = "clock"
    __table_args__ = (CheckConstraint("id = 1", name="clock_is_one_row"),)

    id: Mapped[int] = mapped_column(primary_key=True, autoincrement=False)
    now: Mapped[int] = mapped_column(Epoch)
    was_set: Mapped[bool]
