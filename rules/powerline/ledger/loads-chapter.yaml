# Only the items that the pack cites. No copy of this chapter was at hand.
document: loads
rows:
  - {item: table 9, status: encoded, about: Wind pressure by region, note: Recalled.}
  - item: table 10
    status: encoded
    about: Growth of the pressure with height
    note: Recalled, as is the number of the table.
  - {item: table 11, status: informative, about: "Drag factors, which are inputs"}
  - {item: figure 2, status: informative, about: "Dynamic factor, which is an input"}
