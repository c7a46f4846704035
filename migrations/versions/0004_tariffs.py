"""Store tariffs, what a booking costs, and the stage that a unit ran."""

import sqlalchemy as sa
from alembic import op
from sqlalchemy.dialects import postgresql

revision = "0004"
down_revision = "0003"


def upgrade() -> None:
    building = sa.ForeignKey("buildings.id", name="tariffs_building_id_fkey", ondelete="CASCADE")
    op.create_table(
        "tariffs",
        sa.Column("building_id", sa.Text(), building, nullable=False),
        sa.Column("terms", postgresql.JSONB(), nullable=False),
        *(sa.Column(name, postgresql.ARRAY(sa.BigInteger()), nullable=False) for name in ("starts", "ends")),
        sa.Column("per_kwh", postgresql.ARRAY(sa.Double()), nullable=False),
        sa.PrimaryKeyConstraint("building_id", name="tariffs_pkey"),
    )
    op.add_column("bookings", sa.Column("cost", sa.Double()))
    op.add_column("bookings", sa.Column("currency", sa.Text()))
    op.add_column("past_steps", sa.Column("stage", sa.Integer()))


def downgrade() -> None:
    op.drop_column("past_steps", "stage")
    op.drop_column("bookings", "currency")
    op.drop_column("bookings", "cost")
    op.drop_table("tariffs")
