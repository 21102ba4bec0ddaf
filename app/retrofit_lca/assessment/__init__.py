"""From a project to activities, the ledger and the comparison."""
