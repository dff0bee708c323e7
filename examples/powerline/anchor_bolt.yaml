# The two M36 anchor bolts of one leg of a tower, of VSt.3.
kind: powerline.anchor_bolt
id: leg-3
n_bolts: 2
F_thread: 7.59 cm^2
N: 18.5 tf
t_design: -28 degC        # only the 1975 edition checks it
