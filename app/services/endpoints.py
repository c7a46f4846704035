"""The former name of `webhook_admin`."""

from app.services.webhook_admin import *  # noqa: F403
