"""This module writes logs as lines of JSON, and keeps the Prometheus metrics."""

import json
import logging
from datetime import UTC, datetime

from prometheus_client import CollectorRegistry, Counter, Gauge, Histogram, generate_latest
from sqlalchemy import func, select

from kokoh.service.database import Database
from kokoh.service.health import is_outage
from kokoh.service.tables import Delivery, Revision, Task


class _JsonFormatter(logging.Formatter):
    def format(self, record: logging.LogRecord) -> str:
        """Return a log record as one line of JSON, with any `fields` that were passed as `extra`."""
        entry = {
            "time": datetime.fromtimestamp(record.created, UTC).isoformat(timespec="milliseconds"),
            "level": record.levelname.lower(),
            "logger": record.name,
            "message": record.getMessage(),
            **getattr(record, "fields", {}),
        }
        if record.exc_info:
            entry["exception"] = self.formatException(record.exc_info)
        return json.dumps(entry)


def log_as_json() -> None:
    """Send this process's log to standard error, one JSON object a line."""
    handler = logging.StreamHandler()
    handler.setFormatter(_JsonFormatter())
    logging.basicConfig(level=logging.WARNING, handlers=[handler], force=True)
    logging.getLogger("kokoh").setLevel(logging.INFO)


def log_failure(message: str, error: Exception) -> None:
    """Log an error that is survived. An outage gets one line, and any other error its traceback."""
    logger = logging.getLogger("kokoh")
    if is_outage(error):
        cause = str(getattr(error, "orig", error)).partition("\n")[0]
        logger.warning(message, extra={"fields": {"cause": cause}})
    else:
        logger.error(message, exc_info=error)


class Metrics:
    """These are the counts and times that `/metrics` reports."""

    def __init__(self) -> None:
        self.registry = registry = CollectorRegistry()
        self.requests = Counter("kokoh_requests", "Requests answered", ["method", "route", "status"], registry=registry)
        self.seconds = Histogram("kokoh_request_seconds", "Time taken to answer", ["route"], registry=registry)
        self.revisions = Gauge("kokoh_revisions", "Stored revisions", ["state"], registry=registry)
        self.tasks = Gauge("kokoh_tasks_waiting", "Tasks that no worker has taken", registry=registry)
        self.deliveries = Gauge("kokoh_webhooks_waiting", "Webhooks not yet delivered", registry=registry)

    def exposition(self, database: Database) -> bytes:
        """Read the gauges from the database, and return all metrics in Prometheus's text format."""
        with database() as session:
            counts = dict(session.execute(select(Revision.state, func.count()).group_by(Revision.state)).all())
            self.tasks.set(session.scalar(select(func.count()).where(Task.state == "queued")) or 0)
            self.deliveries.set(session.scalar(select(func.count()).where(Delivery.due.is_not(None))) or 0)
        for state in ("queued", "running", "done", "error"):
            self.revisions.labels(state).set(counts.get(state, 0))
        return generate_latest(self.registry)
