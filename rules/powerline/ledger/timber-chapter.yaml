# Only the items that the pack cites. No copy of this chapter was at hand.
document: timber
rows:
  - {item: "4.5, 4.18", status: encoded, about: Effective lengths, note: Recalled.}
  - {item: table 6, status: informative, about: "Factors for moisture, which are inputs"}
  - {item: table 15, status: informative, about: "Factors for a bolt loaded across the grain, which are inputs"}
