"""Timber connections to Eurocode 5, with the products of any maker."""
