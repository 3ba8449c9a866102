.PHONY: openapi
openapi:
	.venv/bin/python openapi/generate.py
