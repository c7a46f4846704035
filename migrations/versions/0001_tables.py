"""Create the tables."""

import sqlalchemy as sa
from alembic import op
from sqlalchemy.dialects import postgresql

revision = "0001"
down_revision = None


def upgrade() -> None:
    op.execute("CREATE SEQUENCE versions")
    op.create_table(
        "api_keys",
        sa.Column("id", sa.Uuid(), nullable=False),
        sa.Column("sha256", sa.LargeBinary(), nullable=False),
        sa.Column("prefix", sa.Text(), nullable=False),
        sa.Column("role", sa.Text(), nullable=False),
        sa.Column("name", sa.Text(), nullable=True),
        sa.Column("created_at", sa.DateTime(timezone=True), server_default=sa.text("now()"), nullable=False),
        sa.Column("revoked_at", sa.DateTime(timezone=True), nullable=True),
        sa.PrimaryKeyConstraint("id", name=op.f("api_keys_pkey")),
        sa.UniqueConstraint("sha256", name=op.f("api_keys_sha256_key")),
    )
    op.create_table(
        "buildings",
        sa.Column("id", sa.Text(), nullable=False),
        sa.Column("spec", postgresql.JSONB(), nullable=False),
        sa.Column("version", sa.BigInteger(), nullable=False),
        sa.Column("weather_version", sa.BigInteger(), nullable=False),
        sa.PrimaryKeyConstraint("id", name=op.f("buildings_pkey")),
    )
    op.create_table(
        "clock",
        sa.Column("id", sa.Integer(), autoincrement=False, nullable=False),
        sa.Column("now", sa.DateTime(timezone=True), nullable=False),
        sa.Column("was_set", sa.Boolean(), nullable=False),
        sa.CheckConstraint("id = 1", name="clock_is_one_row"),
        sa.PrimaryKeyConstraint("id", name=op.f("clock_pkey")),
    )
    op.create_table(
        "idempotent_answers",
        sa.Column("caller", sa.Text(), nullable=False),
        sa.Column("key", sa.Text(), nullable=False),
        sa.Column("fingerprint", sa.Text(), nullable=False),
        sa.Column("status", sa.Integer(), nullable=False),
        sa.Column("body", sa.Text(), nullable=False),
        sa.Column("created_at", sa.DateTime(timezone=True), server_default=sa.text("now()"), nullable=False),
        sa.PrimaryKeyConstraint("caller", "key", name=op.f("idempotent_answers_pkey")),
    )
    op.create_index(op.f("idempotent_answers_created_at_idx"), "idempotent_answers", ["created_at"], unique=False)
    op.create_table(
        "jobs",
        sa.Column("id", sa.Uuid(), nullable=False),
        sa.Column("kind", sa.Text(), nullable=False),
        sa.Column("building_id", sa.Text(), nullable=False),
        sa.Column("status", sa.Text(), nullable=False),
        sa.Column("progress", sa.Double(), nullable=False),
        sa.Column("attempts", sa.Integer(), nullable=False),
        sa.Column("arguments", postgresql.JSONB(), nullable=False),
        sa.Column("result", postgresql.JSONB(), nullable=True),
        sa.Column("error", postgresql.JSONB(), nullable=True),
        sa.Column("created_at", sa.DateTime(timezone=True), server_default=sa.text("now()"), nullable=False),
        sa.ForeignKeyConstraint(
            ["building_id"], ["buildings.id"], name=op.f("jobs_building_id_fkey"), ondelete="CASCADE"
        ),
        sa.PrimaryKeyConstraint("id", name=op.f("jobs_pkey")),
    )
    op.create_table(
        "rooms",
        sa.Column("pk", sa.BigInteger(), sa.Identity(always=False), nullable=False),
        sa.Column("id", sa.Text(), nullable=False),
        sa.Column("building_id", sa.Text(), nullable=False),
        sa.Column("spec", postgresql.JSONB(), nullable=False),
        sa.Column("version", sa.BigInteger(), nullable=False),
        sa.Column("deleted", sa.Boolean(), nullable=False),
        sa.ForeignKeyConstraint(
            ["building_id"], ["buildings.id"], name=op.f("rooms_building_id_fkey"), ondelete="CASCADE"
        ),
        sa.PrimaryKeyConstraint("pk", name=op.f("rooms_pkey")),
    )
    op.create_index(op.f("rooms_id_idx"), "rooms", ["id"], unique=True, postgresql_where=sa.text("NOT deleted"))
    op.create_table(
        "typical_years",
        sa.Column("building_id", sa.Text(), nullable=False),
        sa.Column("utc_offset_s", sa.Integer(), nullable=False),
        sa.Column("temp_c", postgresql.ARRAY(sa.Double()), nullable=False),
        sa.Column("dew_point_c", postgresql.ARRAY(sa.Double()), nullable=False),
        sa.Column("ghi_w_m2", postgresql.ARRAY(sa.Double()), nullable=False),
        sa.Column("dni_w_m2", postgresql.ARRAY(sa.Double()), nullable=False),
        sa.Column("dhi_w_m2", postgresql.ARRAY(sa.Double()), nullable=False),
        sa.ForeignKeyConstraint(
            ["building_id"], ["buildings.id"], name=op.f("typical_years_building_id_fkey"), ondelete="CASCADE"
        ),
        sa.PrimaryKeyConstraint("building_id", name=op.f("typical_years_pkey")),
    )
    op.create_table(
        "weather_points",
        sa.Column("building_id", sa.Text(), nullable=False),
        sa.Column("time", sa.DateTime(timezone=True), nullable=False),
        sa.Column("temp_c", sa.Double(), nullable=False),
        sa.Column("dew_point_c", sa.Double(), nullable=True),
        sa.Column("ghi_w_m2", sa.Double(), nullable=True),
        sa.Column("dni_w_m2", sa.Double(), nullable=True),
        sa.Column("dhi_w_m2", sa.Double(), nullable=True),
        sa.ForeignKeyConstraint(
            ["building_id"],
            ["buildings.id"],
            name=op.f("weather_points_building_id_fkey"),
            ondelete="CASCADE",
        ),
        sa.PrimaryKeyConstraint("building_id", "time", name=op.f("weather_points_pkey")),
    )
    op.create_table(
        "bookings",
        sa.Column("id", sa.Uuid(), nullable=False),
        sa.Column("building_id", sa.Text(), nullable=False),
        sa.Column("room_pk", sa.BigInteger(), nullable=False),
        sa.Column("starts_at", sa.DateTime(timezone=True), nullable=False),
        sa.Column("ends_at", sa.DateTime(timezone=True), nullable=False),
        sa.Column("status", sa.Text(), nullable=False),
        sa.Column("headcount", sa.Integer(), nullable=False),
        sa.Column("request", postgresql.JSONB(), nullable=False),
        sa.Column("movable_until", sa.DateTime(timezone=True), nullable=True),
        sa.Column("deviation_k", sa.Double(), nullable=False),
        sa.Column("energy_kwh", sa.Double(), nullable=False),
        sa.Column("comfort_shortfall_k", sa.Double(), nullable=False),
        sa.Column("created_at", sa.DateTime(timezone=True), nullable=False),
        postgresql.ExcludeConstraint(
            (sa.literal_column("int8range(room_pk, room_pk, '[]')"), "&&"),
            (sa.literal_column("tstzrange(starts_at, ends_at)"), "&&"),
            where=sa.text("status = 'confirmed'"),
            deferrable=True,
            initially="IMMEDIATE",
            using="gist",
            name="no_room_overlap",
        ),
        sa.CheckConstraint("status IN ('confirmed', 'cancelled')", name="bookings_status"),
        sa.CheckConstraint("starts_at < ends_at", name="bookings_have_length"),
        sa.ForeignKeyConstraint(
            ["building_id"], ["buildings.id"], name=op.f("bookings_building_id_fkey"), ondelete="CASCADE"
        ),
        sa.ForeignKeyConstraint(["room_pk"], ["rooms.pk"], name=op.f("bookings_room_pk_fkey"), ondelete="CASCADE"),
        sa.PrimaryKeyConstraint("id", name=op.f("bookings_pkey")),
        sa.UniqueConstraint(
            "id", "starts_at", "ends_at", "status", name=op.f("bookings_id_starts_at_ends_at_status_key")
        ),
    )
    op.create_index(
        op.f("bookings_building_id_starts_at_id_idx"),
        "bookings",
        ["building_id", "starts_at", "id"],
        unique=False,
    )
    op.create_index(op.f("bookings_room_pk_starts_at_idx"), "bookings", ["room_pk", "starts_at"], unique=False)
    op.create_table(
        "past_steps",
        sa.Column("room_pk", sa.BigInteger(), nullable=False),
        sa.Column("starts_at", sa.DateTime(timezone=True), nullable=False),
        sa.Column("ends_at", sa.DateTime(timezone=True), nullable=False),
        sa.Column("mode", sa.Text(), nullable=False),
        sa.Column("people", sa.Integer(), nullable=False),
        sa.Column("heating_c", sa.Double(), nullable=False),
        sa.Column("cooling_c", sa.Double(), nullable=False),
        sa.Column("predicted_c", sa.Double(), nullable=False),
        sa.Column("min_flow_kg_s", sa.Double(), nullable=False),
        sa.Column("supply_flow_kg_s", sa.Double(), nullable=False),
        sa.Column("supply_temp_c", sa.Double(), nullable=False),
        sa.Column("energy_kwh", sa.Double(), nullable=False),
        sa.Column("state_c", postgresql.ARRAY(sa.Double()), nullable=False),
        sa.ForeignKeyConstraint(["room_pk"], ["rooms.pk"], name=op.f("past_steps_room_pk_fkey"), ondelete="CASCADE"),
        sa.PrimaryKeyConstraint("room_pk", "starts_at", name=op.f("past_steps_pkey")),
    )
    op.create_table(
        "plans",
        sa.Column("room_pk", sa.BigInteger(), nullable=False),
        sa.Column("building_id", sa.Text(), nullable=False),
        sa.Column("revision", sa.BigInteger(), nullable=False),
        sa.Column("starts_at", sa.DateTime(timezone=True), nullable=False),
        sa.Column("ends_at", sa.DateTime(timezone=True), nullable=False),
        sa.Column("state_c", postgresql.ARRAY(sa.Double()), nullable=False),
        sa.Column("next_state_c", postgresql.ARRAY(sa.Double()), nullable=False),
        sa.Column("guessed_until", sa.DateTime(timezone=True), nullable=False),
        sa.Column("steps", postgresql.JSONB(), nullable=False),
        sa.Column("elapsed_kwh", sa.Double(), nullable=False),
        sa.Column("spent_kh", postgresql.JSONB(), nullable=False),
        sa.Column("warnings", postgresql.JSONB(), nullable=False),
        sa.Column("failure", sa.Text(), nullable=True),
        sa.Column("outdated", sa.Boolean(), nullable=False),
        sa.ForeignKeyConstraint(
            ["building_id"], ["buildings.id"], name=op.f("plans_building_id_fkey"), ondelete="CASCADE"
        ),
        sa.ForeignKeyConstraint(["room_pk"], ["rooms.pk"], name=op.f("plans_room_pk_fkey"), ondelete="CASCADE"),
        sa.PrimaryKeyConstraint("room_pk", name=op.f("plans_pkey")),
    )
    op.create_index(op.f("plans_building_id_idx"), "plans", ["building_id"], unique=False)
    op.create_table(
        "booking_attendees",
        sa.Column("booking_id", sa.Uuid(), nullable=False),
        sa.Column("attendee", sa.Text(), nullable=False),
        sa.Column(
            "attendee_key",
            sa.BigInteger(),
            sa.Computed("hashtextextended(attendee, 0) >> 1", persisted=True),
            nullable=False,
        ),
        sa.Column("starts_at", sa.DateTime(timezone=True), nullable=False),
        sa.Column("ends_at", sa.DateTime(timezone=True), nullable=False),
        sa.Column("status", sa.Text(), nullable=False),
        postgresql.ExcludeConstraint(
            (sa.literal_column("int8range(attendee_key, attendee_key, '[]')"), "&&"),
            (sa.literal_column("tstzrange(starts_at, ends_at)"), "&&"),
            where=sa.text("status = 'confirmed'"),
            deferrable=True,
            initially="IMMEDIATE",
            using="gist",
            name="no_attendee_overlap",
        ),
        sa.ForeignKeyConstraint(
            ["booking_id", "starts_at", "ends_at", "status"],
            ["bookings.id", "bookings.starts_at", "bookings.ends_at", "bookings.status"],
            name=op.f("booking_attendees_booking_id_fkey"),
            onupdate="CASCADE",
            ondelete="CASCADE",
        ),
        sa.PrimaryKeyConstraint("booking_id", "attendee", name=op.f("booking_attendees_pkey")),
    )
    op.create_index(
        op.f("booking_attendees_attendee_starts_at_idx"),
        "booking_attendees",
        ["attendee", "starts_at"],
        unique=False,
    )
