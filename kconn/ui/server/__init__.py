"""What kconn adds to Streamlit's web server. It imports little, so that files go out while the rest still loads."""

from starlette.middleware import Middleware

from kconn.ui.server.delivery import Delivery
from kconn.ui.server.startup import WhenWarm, lifespan
from kconn.ui.server.turns import Traffic

MIDDLEWARE = [Middleware(Traffic), Middleware(Delivery), Middleware(WhenWarm)]

__all__ = ["MIDDLEWARE", "lifespan"]
