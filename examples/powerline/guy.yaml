# A guy of an intermediate portal, of 15.5 mm spiral rope, in the normal mode.
kind: powerline.guy
id: guy-2
support_type: intermediate
P_break: 18.3 tf
N: 9.4 tf
