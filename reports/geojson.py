"""Investigation points as GeoJSON (RFC 7946)."""

import json

from kokoh.schemas.site import Site

_PROPERTIES = {"id", "kind", "depth", "station", "soft_thickness", "n_mean", "site_class", "easting", "northing", "crs"}


def site_geojson(site: Site) -> str:
    """A point with no longitude and latitude has no geometry."""
    features = [
        {
            "type": "Feature",
            "geometry": None
            if point.longitude is None
            else {"type": "Point", "coordinates": [point.longitude, point.latitude]},
            "properties": point.model_dump(include=_PROPERTIES),
        }
        for point in site.points
    ]
    return json.dumps({"type": "FeatureCollection", "features": features}, ensure_ascii=False, indent=1) + "\n"
