"""From a request to a routing problem: where each vehicle starts and stops, and the metres between."""
