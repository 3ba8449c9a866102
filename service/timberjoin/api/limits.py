"""The limits of the HTTP side. docs/limits.md states them."""

MIB = 2**20

# A hole design with 500 loads at 50 holes is 3 MiB, and 11 MiB when it is indented.
MAX_BODY_BYTES = 16 * MIB
# A longer design request is computed in a worker, so that it cannot stall other requests.
MAX_INLINE_BYTES = 8 * 1024
MAX_SHORT_JOB_BYTES = 256 * 1024

MAX_BATCH_ITEMS = 10_000
MAX_BATCH_BYTES = 32 * MIB
MAX_BATCH_ANSWER_BYTES = 128 * MIB

MAX_SHORT_JOBS_WAITING = 64
MAX_LONG_JOBS_WAITING = 8
MAX_JOB_SECONDS = 300
RETRY_AFTER_SECONDS = 2
