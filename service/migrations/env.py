"""Alembic runs this with the connection that `database.migrated` opened."""

from alembic import context

from kokoh.service.tables import Base

context.configure(
    connection=context.config.attributes["connection"], target_metadata=Base.metadata, render_as_batch=True
)
with context.begin_transaction():
    context.run_migrations()
