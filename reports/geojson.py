"""Writes investigation points as GeoJSON (RFC 7946)."""

import json

from kokoh.schemas.site import Site, SitePoint

_PROPERTIES = {"id", "kind", "depth", "station", "soft_thickness", "n_mean", "site_class", "easting", "northing", "crs"}


def site_geojson(site: Site) -> str:
    """Return a feature for each point. A point with no longitude and latitude has no geometry."""
    collection = {"type": "FeatureCollection", "features": [_feature(point) for point in site.points]}
    return json.dumps(collection, ensure_ascii=False, indent=1) + "\n"


def _feature(point: SitePoint) -> dict[str, object]:
    geometry = None
    if point.longitude is not None:
        geometry = {"type": "Point", "coordinates": [point.longitude, point.latitude]}
    return {"type": "Feature", "geometry": geometry, "properties": point.model_dump(include=_PROPERTIES)}
