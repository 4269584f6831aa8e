"""The app: the only part of kconn that imports Streamlit."""
