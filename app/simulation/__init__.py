"""`thermobook simulate`: what the service would save on a site, worked out from files and with no database."""
