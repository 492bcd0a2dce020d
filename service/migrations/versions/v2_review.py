"""This migration adds comments, edits, views, who submitted, reports with a decision, and turns between firms."""

import sqlalchemy as sa
from alembic import op

revision = "2"
down_revision = "1"


def upgrade() -> None:
    """Add the new columns and tables, and fill in from the audit log who submitted each revision."""
    op.add_column("organisations", sa.Column("served", sa.Double(), nullable=False, server_default="0"))
    op.add_column("tasks", sa.Column("is_slow", sa.Boolean(), nullable=False, server_default=sa.false()))
    op.add_column("tasks", sa.Column("machine", sa.Text()))
    op.add_column("revisions", sa.Column("submitted_by", sa.Text()))
    op.execute(
        "UPDATE revisions SET submitted_by = log.actor FROM audit_log AS log "
        "WHERE log.action IN ('submitted', 'self_check') "
        "AND log.subject = revisions.submission_id || '/' || revisions.number"
    )
    with op.batch_alter_table("reports", naming_convention={"pk": "%(table_name)s_pkey"}) as reports:
        reports.add_column(sa.Column("decided", sa.Boolean(), nullable=False, server_default=sa.false()))
        reports.drop_constraint("reports_pkey", type_="primary")
        reports.create_primary_key("reports_pkey", ["revision_id", "language", "decided"])
    op.create_table(
        "views",
        sa.Column("revision_id", sa.Integer(), sa.ForeignKey("revisions.id"), primary_key=True),
        sa.Column("name", sa.Text(), primary_key=True),
        sa.Column("deflated_json", sa.LargeBinary(), nullable=False),
    )
    op.create_table(
        "remarks",
        sa.Column("id", sa.Integer(), primary_key=True),
        sa.Column("created", sa.Double(), nullable=False),
        sa.Column("revision_id", sa.Integer(), sa.ForeignKey("revisions.id"), nullable=False, index=True),
        sa.Column("author", sa.Text(), nullable=False),
        sa.Column("comment", sa.JSON(), nullable=False),
    )
    op.create_table(
        "edits",
        sa.Column("account_id", sa.Integer(), sa.ForeignKey("accounts.id"), primary_key=True),
        sa.Column("origin", sa.Text(), primary_key=True),
        sa.Column("before", sa.JSON(), nullable=False),
        sa.Column("after", sa.JSON(), nullable=False),
    )
