"""This migration adds replies to comments, studies, the history of rule sets, and what an administrator mends with."""

from typing import Any

import sqlalchemy as sa
from alembic import op

revision = "3"
down_revision = "2"


def upgrade() -> None:
    """Add the new columns and tables, and fill them in for the rows that exist."""
    _record_who_submitted()
    _add_replies()
    _add_studies()
    _add_rule_history()
    _add_sent_forms()
    _add_editing()
    op.add_column("submissions", sa.Column("name", sa.Text()))
    op.add_column("submissions", sa.Column("is_put_away", sa.Boolean(), nullable=False, server_default=sa.false()))
    op.add_column("deliveries", sa.Column("attempted", sa.Double()))
    with op.batch_alter_table("webhooks") as webhooks:
        webhooks.alter_column("organisation_id", nullable=True)
    op.create_table(
        "failed_sign_ins",
        *_numbered(),
        sa.Column("name", sa.Text(), nullable=False),
        sa.Column("address", sa.Text(), nullable=False),
    )
    op.create_table("health_probes", *_numbered())


def _numbered() -> list[sa.Column[Any]]:
    return [sa.Column("id", sa.Integer(), primary_key=True), sa.Column("created", sa.Double(), nullable=False)]


def _record_who_submitted() -> None:
    """Tie each revision to the account that sent it, since a user's firm, and so the name on record, may now change."""
    op.add_column("revisions", sa.Column("submitter_id", sa.Integer()))
    op.add_column("decisions", sa.Column("self_reviewed", sa.Boolean()))
    op.execute(
        "UPDATE revisions SET submitter_id = accounts.id "
        "FROM accounts JOIN organisations ON organisations.id = accounts.organisation_id "
        "WHERE revisions.submitted_by = COALESCE(accounts.login, 'token ' || accounts.id || "
        "CASE WHEN accounts.label = '' THEN '' ELSE ' (' || accounts.label || ')' END) || ', ' || organisations.name"
    )


def _add_replies() -> None:
    op.create_table(
        "replies",
        *_numbered(),
        sa.Column("decision_id", sa.Integer(), sa.ForeignKey("decisions.id"), nullable=False, index=True),
        sa.Column("position", sa.Integer(), nullable=False),
        sa.Column("author", sa.Text(), nullable=False),
        sa.Column("kind", sa.Text(), nullable=False),
        sa.Column("text", sa.Text(), nullable=False),
    )
    # On SQLite, `database.altering` makes the triggers.
    if op.get_bind().dialect.name != "sqlite":
        changes = "BEFORE UPDATE OR DELETE OR TRUNCATE"
        op.execute(f"CREATE TRIGGER append_only {changes} ON replies EXECUTE FUNCTION refuse_change()")


def _add_studies() -> None:
    op.create_table(
        "studies",
        sa.Column("id", sa.Text(), primary_key=True),
        sa.Column("created", sa.Double(), nullable=False),
        sa.Column("account_id", sa.Integer(), sa.ForeignKey("accounts.id"), nullable=False, index=True),
        sa.Column("organisation_id", sa.Integer(), sa.ForeignKey("organisations.id"), nullable=False),
        sa.Column("kind", sa.Text(), nullable=False),
        sa.Column("subject", sa.Text(), nullable=False),
        sa.Column("options", sa.JSON(), nullable=False),
        sa.Column("rule_files", sa.JSON(), nullable=False),
        sa.Column("state", sa.Text(), nullable=False),
        sa.Column("parts", sa.Integer(), nullable=False),
        sa.Column("parts_done", sa.Integer(), nullable=False),
        sa.Column("error", sa.Text()),
        sa.Column("deflated_json", sa.LargeBinary()),
    )
    op.create_table(
        "study_files",
        sa.Column("study_id", sa.Text(), sa.ForeignKey("studies.id"), primary_key=True),
        sa.Column("role", sa.Text(), primary_key=True),
        sa.Column("position", sa.Integer(), primary_key=True),
        sa.Column("name", sa.Text(), nullable=False),
        sa.Column("content", sa.LargeBinary(), nullable=False),
    )
    with op.batch_alter_table("tasks", table_kwargs={"sqlite_autoincrement": True}) as tasks:
        tasks.alter_column("revision_id", nullable=True)
        tasks.add_column(sa.Column("study_id", sa.Text()))
        tasks.create_foreign_key("tasks_study_id_fkey", "studies", ["study_id"], ["id"])
        tasks.create_index("ix_tasks_study_id", ["study_id"])


def _add_sent_forms() -> None:
    op.create_table(
        "sent_forms",
        sa.Column("digest", sa.Text(), primary_key=True),
        sa.Column("created", sa.Double(), nullable=False, index=True),
        sa.Column("is_done", sa.Boolean(), nullable=False),
        sa.Column("location", sa.Text()),
    )


def _add_editing() -> None:
    op.add_column("edits", sa.Column("steps", sa.JSON()))
    op.add_column("edits", sa.Column("version", sa.Integer(), nullable=False, server_default="0"))
    op.add_column("edits", sa.Column("changed", sa.Double()))
    op.add_column("edits", sa.Column("checked_as", sa.Text()))
    op.add_column("revisions", sa.Column("provenance", sa.JSON()))
    op.add_column("remarks", sa.Column("carried_from", sa.Integer()))
    # Comments that a later revision left behind go to the latest one, unless that is decided. Acceptances lapse.
    op.execute(
        "UPDATE remarks SET revision_id = latest.id, carried_from = written_on.number "
        "FROM revisions AS written_on "
        "JOIN submissions ON submissions.id = written_on.submission_id "
        "JOIN revisions AS latest ON latest.submission_id = submissions.id AND latest.number = submissions.latest "
        "WHERE written_on.id = remarks.revision_id AND latest.id <> written_on.id "
        "AND latest.id NOT IN (SELECT revision_id FROM decisions) "
        """AND CAST(remarks.comment AS TEXT) NOT LIKE '%"ruling": "accept"%'"""
    )


def _add_rule_history() -> None:
    op.add_column("rule_files", sa.Column("position", sa.Integer(), nullable=False, server_default="0"))
    op.add_column("rule_files", sa.Column("added_by", sa.Text()))
    op.add_column("rule_files", sa.Column("started", sa.Double()))
    op.add_column("rule_files", sa.Column("ended", sa.Double()))
    op.execute("UPDATE rule_files SET position = id, started = created")
