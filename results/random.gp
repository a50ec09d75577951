# Written by orthounfold, which leaves this file alone once it is edited. Checksum: 79b8246e
# Run `gnuplot` on this file, in its folder.
data = "./random.data.csv"
curves = "./random.curves.gp"
array colors[10] = ['#E69F00', '#0072B2', '#009E73', '#000000', '#56B4E9', '#CC3399', '#D55E00', '#6A3D9A', '#8C6D31', '#7F9F00']
line_width = 1

# Whether a row of the data belongs to a curve; a value of it, or else the edge of its axis.
on(curve) = column('curve') == curve
at(name, factor, edge) = strcol(name) eq '' || strcol(name) eq 'NaN' ? edge : factor * column(name)

panel = 0; part = 'files'; load curves
do for [i = 1:|outputs|] {
  reset; set encoding utf8
  eval 'set terminal ' . terminals[i]
  set output outputs[i]; xml = GPVAL_TERM eq 'svg'
  set datafile separator ','; set datafile columnheaders
  set border 3 lw 0.8; set tics nomirror out scale 0.4
  set xtics offset 0,0.35; set ytics offset 0.6,0
  set xlabel offset 0,0.9; set ylabel offset 1.1,0; set title offset 0,-0.8
  set grid lc '#e6e6e6' lw 0.5 dt solid
  set clip two; unset key; set multiplot
  do for [panel = 1:panels] {
    part = 'axes'; load curves
    # Here you can change a panel's title, labels and ranges. A logarithmic axis holds exponents.
    part = 'curves'; load curves
  }
  unset label; unset border; unset tics; unset grid; unset title; unset xlabel; unset ylabel
  set margins at screen 0, at screen 1, at screen 0, at screen 1
  part = 'key'; load curves
  unset multiplot; unset output
}
