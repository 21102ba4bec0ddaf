"""The catalogue's tables, as the migrations in `database/migrations` leave them."""

from sqlalchemy import Boolean, Column, Index, Integer, MetaData, Table, Text

REVISION = "0001"
metadata = MetaData()

# `record` is the whole entry as JSON, the same as in a project. The other columns serve search.
entries = Table(
    "entries",
    metadata,
    Column("id", Text, primary_key=True),
    Column("name", Text, nullable=False),
    Column("kind", Text, nullable=False),
    Column("category", Text, nullable=False),
    Column("collection", Text, nullable=False),
    Column("rank", Integer, nullable=False),  # lists and matches prefer the lower
    Column("built_in", Boolean, nullable=False),  # false once the user edits it, so that upgrades leave it alone
    Column("aliases", Text, nullable=False),
    Column("search_text", Text, nullable=False),
    Column("record", Text, nullable=False),
    Index("entries_for_search", "rank", "name", "kind", "category", "collection", "search_text"),
)
matches = Table("matches", metadata, Column("name", Text, primary_key=True), Column("entry_id", Text, nullable=False))
deletions = Table("deletions", metadata, Column("entry_id", Text, primary_key=True))
settings = Table("settings", metadata, Column("key", Text, primary_key=True), Column("value", Text, nullable=False))
