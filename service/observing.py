"""Logs as lines of JSON, and Prometheus metrics."""

import json
import logging
from datetime import UTC, datetime

from prometheus_client import CollectorRegistry, Counter, Gauge, Histogram, generate_latest
from sqlalchemy import func, select

from kokoh.service.database import Database
from kokoh.service.tables import Delivery, Revision, Task


class _Json(logging.Formatter):
    def format(self, record: logging.LogRecord) -> str:
        entry = {
            "time": datetime.fromtimestamp(record.created, UTC).isoformat(timespec="milliseconds"),
            "level": record.levelname.lower(),
        }
        entry |= {"logger": record.name, "message": record.getMessage(), **getattr(record, "fields", {})}
        return json.dumps(entry | ({"exception": self.formatException(record.exc_info)} if record.exc_info else {}))


def log_as_json() -> None:
    handler = logging.StreamHandler()
    handler.setFormatter(_Json())
    logging.basicConfig(level=logging.WARNING, handlers=[handler], force=True)
    logging.getLogger("kokoh").setLevel(logging.INFO)


class Metrics:
    def __init__(self) -> None:
        self.registry = registry = CollectorRegistry()
        self.requests = Counter("kokoh_requests", "Requests answered", ["method", "route", "status"], registry=registry)
        self.seconds = Histogram("kokoh_request_seconds", "Time taken to answer", ["route"], registry=registry)
        self.revisions = Gauge("kokoh_revisions", "Stored revisions", ["state"], registry=registry)
        self.tasks = Gauge("kokoh_tasks_waiting", "Tasks that no worker has taken", registry=registry)
        self.deliveries = Gauge("kokoh_webhooks_waiting", "Webhooks not yet delivered", registry=registry)

    def exposition(self, database: Database) -> bytes:
        with database() as session:
            counts = dict(session.execute(select(Revision.state, func.count()).group_by(Revision.state)).all())
            self.tasks.set(session.scalar(select(func.count()).where(Task.state == "queued")) or 0)
            self.deliveries.set(session.scalar(select(func.count()).where(Delivery.due.is_not(None))) or 0)
        for state in ("queued", "running", "done", "error"):
            self.revisions.labels(state).set(counts.get(state, 0))
        return generate_latest(self.registry)
