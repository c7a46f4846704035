"""Store readings, calibrations, and what each plan has learnt from them."""

import sqlalchemy as sa
from alembic import op
from sqlalchemy.dialects import postgresql

revision = "0003"
down_revision = "0002"

_TIME = sa.DateTime(timezone=True)


def _room_key(table: str) -> sa.Column[int]:
    room = sa.ForeignKey("rooms.pk", name=f"{table}_room_pk_fkey", ondelete="CASCADE")
    return sa.Column("room_pk", sa.BigInteger(), room, nullable=False)


def upgrade() -> None:
    indoor = ("temp_c", "people", "supply_flow_kg_s", "supply_temp_c", "heating_kw")
    op.create_table(
        "readings",
        _room_key("readings"),
        sa.Column("time", _TIME, nullable=False),
        *(sa.Column(name, sa.Double()) for name in indoor),
        sa.PrimaryKeyConstraint("room_pk", "time", name="readings_pkey"),
    )
    op.create_index("readings_time_idx", "readings", ["time"])
    building = sa.ForeignKey("buildings.id", name="outdoor_readings_building_id_fkey", ondelete="CASCADE")
    op.create_table(
        "outdoor_readings",
        sa.Column("building_id", sa.Text(), building, nullable=False),
        sa.Column("time", _TIME, nullable=False),
        *(sa.Column(name, sa.Double()) for name in ("outdoor_temp_c", "ghi_w_m2", "dni_w_m2", "dhi_w_m2")),
        sa.PrimaryKeyConstraint("building_id", "time", name="outdoor_readings_pkey"),
    )
    op.create_table(
        "calibrations",
        _room_key("calibrations"),
        sa.Column("version", sa.Integer(), nullable=False),
        sa.Column("created_at", _TIME, nullable=False),
        sa.Column("stated", sa.Text(), nullable=False),
        sa.Column("parameters", postgresql.JSONB(), nullable=False),
        *(sa.Column(name, sa.Double(), nullable=False) for name in ("days", "rmse_before_k", "rmse_after_k")),
        sa.PrimaryKeyConstraint("room_pk", "version", name="calibrations_pkey"),
    )
    op.add_column("buildings", sa.Column("calibrated_at", _TIME))
    op.add_column("buildings", sa.Column("calibration_due", sa.Boolean(), nullable=False, server_default="false"))
    op.add_column("rooms", sa.Column("calibration", sa.Integer(), nullable=False, server_default="0"))
    op.add_column("rooms", sa.Column("calibration_held", sa.Boolean(), nullable=False, server_default="false"))
    op.add_column("plans", sa.Column("correction", postgresql.ARRAY(sa.Double())))
    op.add_column("plans", sa.Column("sensed_at", _TIME))
