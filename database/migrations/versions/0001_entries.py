"""Entries, remembered matches and settings."""

import sqlalchemy as sa
from alembic import op

revision = "0001"
down_revision = None


def upgrade() -> None:
    op.create_table(
        "entries",
        sa.Column("id", sa.Text, primary_key=True),
        sa.Column("name", sa.Text, nullable=False),
        sa.Column("kind", sa.Text, nullable=False),
        sa.Column("category", sa.Text, nullable=False),
        sa.Column("collection", sa.Text, nullable=False),
        sa.Column("rank", sa.Integer, nullable=False),
        sa.Column("built_in", sa.Boolean, nullable=False),
        sa.Column("aliases", sa.Text, nullable=False),
        sa.Column("search_text", sa.Text, nullable=False),
        sa.Column("record", sa.Text, nullable=False),
    )
    op.create_index("entries_for_search", "entries", ["rank", "name", "kind", "category", "collection", "search_text"])
    op.create_table(
        "matches", sa.Column("name", sa.Text, primary_key=True), sa.Column("entry_id", sa.Text, nullable=False)
    )
    op.create_table("deletions", sa.Column("entry_id", sa.Text, primary_key=True))
    op.create_table(
        "settings", sa.Column("key", sa.Text, primary_key=True), sa.Column("value", sa.Text, nullable=False)
    )
