"""The mathematics. numpy only."""
