"""These are the names of the roles that a part of a file may be read in."""

from kokoh.schemas.text import Text
from kokoh.schemas.words import LABELS, word_for

_ROLE_NAMES = {
    "unread": Text("not read", "tidak dibaca"),
    # Designers' models and tables of parameters
    "model": Text("part of the model", "bagian model"),
    "section": Text("a section", "penampang"),
    "alignment": Text("the road's alignment", "alinyemen jalan"),
    "profile": Text("long section", "potongan memanjang"),
    "method": Text("method", "metode"),
    "fill": Text("new fill", "timbunan baru"),
    **{soil: word_for(soil) for soil in ("clay", "silt", "peat", "organic", "sand", "gravel", "rock")},
    "parameters": Text("soil parameters", "parameter tanah"),
    "drainage_type": Text("drainage type", "tipe drainase"),
    "top": Text("depth of the top", "kedalaman awal"),
    "saturated_unit_weight": Text("saturated unit weight", "berat isi jenuh"),
    "unsaturated_unit_weight": Text("unit weight above the water table", "berat isi di atas muka air"),
    "permeability": Text("permeability in both directions", "permeabilitas kedua arah"),
    "lambda_star": Text("λ*", "λ*"),
    "kappa_star": Text("κ*", "κ*"),
    "mu_star": Text("μ*", "μ*"),
    # Logs
    "point": Text("investigation point", "titik penyelidikan"),
    "station": Text("station", "STA"),
    "easting": Text("easting", "koordinat timur"),
    "northing": Text("northing", "koordinat utara"),
    "longitude": Text("longitude", "bujur"),
    "latitude": Text("latitude", "lintang"),
    "water_table": Text("water table", "muka air tanah"),
    "sleeve_ratio": Text("sleeve-to-cone area ratio", "rasio luas selimut terhadap konus"),
    "depth": Text("depth", "kedalaman"),
    "bottom": Text("depth of the bottom", "kedalaman akhir"),
    "qc": Text("cone resistance", "tahanan konus"),
    "total": Text("total resistance (JP)", "jumlah perlawanan (JP)"),
    "fs": Text("sleeve friction", "hambatan selimut"),
    "n": Text("N-SPT", "N-SPT"),
    "n1": Text("blows, first increment", "pukulan tahap pertama"),
    "n2": Text("blows, second increment", "pukulan tahap kedua"),
    "n3": Text("blows, third increment", "pukulan tahap ketiga"),
    "description": Text("description of the soil", "deskripsi tanah"),
    "table": Text("table", "tabel"),
    "details": Text("details of the test", "rincian pengujian"),
    # Laboratory results that are no field of a layer
    "unconfined": Text("unconfined strength q_u", "kuat tekan bebas q_u"),
    "deviator": Text("deviator stress", "tegangan deviator"),
    "plastic_limit": Text("plastic limit", "batas plastis"),
    "organic_content": Text("organic content", "kadar organik"),
    # Plates and cores
    "date": Text("date", "tanggal"),
    "day": Text("time", "waktu"),
    "settlement": Text("settlement", "penurunan"),
    "level": Text("level", "elevasi"),
    "fill_height": Text("height of the fill", "tinggi timbunan"),
    "fill_level": Text("level of the fill", "elevasi timbunan"),
    "rod": Text("length of the rod", "panjang pipa"),
    "extension": Text("extension of the rod", "sambungan pipa"),
    "plate": Text("id of the plate", "id pelat"),
    "strength": Text("strength of the core", "kuat tekan contoh inti"),
    "age": Text("age", "umur"),
    "id": Text("id", "id"),
    # Surveys and drawings
    "offset": Text("offset", "jarak"),
    "side": Text("left or right", "kiri atau kanan"),
    "line": Text("name of the line", "nama garis"),
    "ground": Text("ground line", "garis tanah asli"),
    "design": Text("design line", "garis rencana"),
    "water": Text("water line", "garis muka air"),
    "centre": Text("centreline", "as jalan"),
    "labels": Text("stations, levels and scales", "STA, elevasi, dan skala"),
    "unit": Text("unit", "satuan"),
    "scale": Text("plot scale, 1 to", "skala gambar, 1 banding"),
    "scale_note": Text("scale of the sections", "skala penampang"),
    "exaggeration": Text("vertical exaggeration", "pembesaran tegak"),
    "datum": Text("ground level at the centreline", "elevasi tanah di as jalan"),
    "drawn": Text("y as drawn", "y sesuai gambar"),
    "stations": Text("the figure before the plus", "angka sebelum tanda tambah"),
    "kilometres": Text("kilometres", "kilometer"),
    "hundreds": Text("hundreds of metres", "ratusan meter"),
    "view": Text("view", "tampak"),
    "plan": Text("plan, with levels in z", "denah, dengan elevasi pada z"),
}


def role_name(role: str) -> Text:
    """Return the name of a role. A field of a soil layer has its usual label, and anything else stands as it is."""
    if role in _ROLE_NAMES:
        return _ROLE_NAMES[role]
    label = LABELS.get(f"Layer.{role}")
    if label is None:
        return Text(role, role)
    return Text(_within_a_sentence(label.name.en), _within_a_sentence(label.name.id))


def _within_a_sentence(label: str) -> str:
    if label[1:2].islower():
        return label[0].lower() + label[1:]
    return label
