"""Create Procrastinate's job queue."""

from importlib.resources import files

from alembic import op

revision = "0002"
down_revision = "0001"


def upgrade() -> None:
    sql = files("procrastinate.sql")
    driver = op.get_bind().connection.driver_connection
    assert driver is not None
    driver.execute(sql.joinpath("schema.sql").read_text(encoding="utf-8"))
    # The schema is the installed library's. The comment tells a later revision which of the library's own
    # migrations this database already has.
    newest = max(file.name for file in sql.joinpath("migrations").iterdir() if file.name.endswith(".sql"))
    op.execute(f"COMMENT ON TABLE procrastinate_jobs IS '{newest}'")
