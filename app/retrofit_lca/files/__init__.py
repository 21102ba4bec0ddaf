"""Readers and writers, a folder for each family, over shared limits, decoding and safe writing."""
