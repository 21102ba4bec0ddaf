"""Ready-made starting points: cities, use profiles, constructions, measures and examples."""
