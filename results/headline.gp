# Written by orthounfold, which leaves this file alone once it is edited. Checksum: 1295c1d4
# Run `gnuplot` on this file, in its folder.
data = "./headline.data.csv"
array terminals[2]
array outputs[2]
terminals[1] = "pdfcairo size 3.40in,3.47in font 'DejaVu Sans,7' fontscale 0.68"
outputs[1] = "./headline.pdf"
terminals[2] = "pngcairo size 1020,1042 font 'DejaVu Sans,7' fontscale 2.83 linewidth 2.6 pointscale 4.2 dashlength 1.6"
outputs[2] = "./headline.png"

# Whether a row of the data belongs to a curve; a value of it, or else the edge of its axis.
on(curve) = column('curve') == curve
at(name, factor, edge) = strcol(name) eq '' || strcol(name) eq 'NaN' ? edge : factor * column(name)

do for [i = 1:|outputs|] {
reset
set encoding utf8
eval 'set terminal ' . terminals[i]
set output outputs[i]
xml = GPVAL_TERM eq 'svg'
set datafile separator ','
set datafile columnheaders
set border 3 lw 0.8
set tics nomirror out scale 0.4
set xtics offset 0,0.35; set ytics offset 0.6,0
set xlabel offset 0,0.9; set ylabel offset 1.4,0; set title offset 0,-0.8
set grid lc '#e6e6e6' lw 0.5 dt solid
set clip two
unset key
set multiplot

set lmargin at screen 0.1294; set rmargin at screen 0.9706
set tmargin at screen 0.9482; set bmargin at screen 0.3785
set title "each algorithm on its worst family, with bounds" noenhanced
set xrange [0.2725312:17.41419]; set xtics 4.00000; set format x '2^{%.0f}'; set xlabel "bands N" noenhanced
set yrange [-1.700000:41.70000]; set ytics 8.00000; set format y '2^{%.0f}'; set ylabel "refinement K" noenhanced
plot data using (on(118190735) ? at('log2_x', 1, 0.2742454) : NaN):(at('log2_y', 1, -1.695660)) with lines lc '#E69F00' lw 2.1 dt solid, \
     data using (on(627293539) ? at('log2_x', 1, 0.2742454) : NaN):(at('log2_y', 1, -1.695660)) with lines lc '#E69F00' lw 1 dt (3,5), \
     data using (on(1519129249) ? at('log2_x', 1, 0.2742454) : NaN):(at('log2_y', 1, -1.695660)) with lines lc '#0072B2' lw 1 dt (8,4), \
     data using (on(1384106349) ? at('log2_x', 1, 0.2742454) : NaN):(at('log2_y', 1, -1.695660)) with lines lc '#009E73' lw 1 dt (8,3,2,3), \
     data using (on(897124023) ? at('log2_x', 1, 0.2742454) : NaN):(at('log2_y', 1, -1.695660)) with lines lc '#000000' lw 1 dt (2,3), \
     data using (on(1973017296) ? at('log2_x', 1, 0.2742454) : NaN):(at('log2_y', 1, -1.695660)) with lines lc '#CC3399' lw 1 dt solid, \
     data using (on(68465090) ? at('log2_x', 1, 0.2742454) : NaN):(at('log2_y', 1, -1.695660)) with lines lc '#D55E00' lw 1 dt (4,4), \
     data using (on(1358622777) ? at('log2_x', 1, 0.2742454) : NaN):(at('log2_y', 1, -1.695660)) with lines lc '#8c8c8c' lw 0.8 dt solid, \
     data using (on(1204168796) ? at('log2_x', 1, 0.2742454) : NaN):(at('log2_y', 1, -1.695660)) with lines lc '#8c8c8c' lw 0.8 dt (14,5), \
     data using (on(1937234018) ? at('log2_x', 1, 0.2742454) : NaN):(at('log2_y', 1, -1.695660)) with lines lc '#8c8c8c' lw 0.8 dt (3,5), \
     data using (on(118190735) ? at('log2_x', 1, 0.2742454) : NaN):(at('log2_y', 1, -1.695660)):(4 + column('verified')) with points lc '#E69F00' lw 0.7 pt variable ps 0.48, \
     data using (on(627293539) ? at('log2_x', 1, 0.2742454) : NaN):(at('log2_y', 1, -1.695660)):(4 + column('verified')) with points lc '#E69F00' lw 0.7 pt variable ps 0.36, \
     data using (on(1519129249) ? at('log2_x', 1, 0.2742454) : NaN):(at('log2_y', 1, -1.695660)):(6 + column('verified')) with points lc '#0072B2' lw 0.7 pt variable ps 0.36, \
     data using (on(1384106349) ? at('log2_x', 1, 0.2742454) : NaN):(at('log2_y', 1, -1.695660)):(8 + column('verified')) with points lc '#009E73' lw 0.7 pt variable ps 0.42, \
     data using (on(897124023) ? at('log2_x', 1, 0.2742454) : NaN):(at('log2_y', 1, -1.695660)):(12 + column('verified')) with points lc '#000000' lw 0.7 pt variable ps 0.36, \
     data using (on(1973017296) ? at('log2_x', 1, 0.2742454) : NaN):(at('log2_y', 1, -1.695660)):(14 + column('verified')) with points lc '#CC3399' lw 0.7 pt variable ps 0.38, \
     data using (on(68465090) ? at('log2_x', 1, 0.2742454) : NaN):(at('log2_y', 1, -1.695660)):(6 + column('verified')) with points lc '#D55E00' lw 0.7 pt variable ps 0.36, \
     data using (on(1615340349) ? at('log2_x', 1, 0.2742454) : NaN):(strcol('status') eq 'gave-up' ? at('log2_y', 1, -1.695660) : NaN) with points lc '#555555' lw 1 pt 3 ps 0.6

unset border; unset tics; unset grid; unset title; unset xlabel; unset ylabel
set lmargin at screen 0; set rmargin at screen 1; set bmargin at screen 0; set tmargin at screen 1
set key at screen 0.000,0.2720 left top vertical Left reverse samplen 2.5 spacing 1.1
plot [0:1][0:1] keyentry with linespoints lc '#E69F00' lw 1 dt solid pt 5 ps 0.42 title "epsilon, exponential" noenhanced, \
     keyentry with linespoints lc '#E69F00' lw 1 dt (3,5) pt 5 ps 0.42 title "epsilon, zigzag" noenhanced, \
     keyentry with linespoints lc '#0072B2' lw 1 dt (8,4) pt 7 ps 0.42 title "delta, quadratic" noenhanced, \
     keyentry with linespoints lc '#009E73' lw 1 dt (8,3,2,3) pt 9 ps 0.5 title "delta-caps, quadratic-caps" noenhanced, \
     keyentry with linespoints lc '#000000' lw 1 dt (2,3) pt 13 ps 0.42 title "linear, star" noenhanced, \
     keyentry with linespoints lc '#CC3399' lw 1 dt solid pt 15 ps 0.45 title "weave, lattice" noenhanced, \
     keyentry with linespoints lc '#D55E00' lw 1 dt (4,4) pt 7 ps 0.42 title "grid, maze-3d" noenhanced, \
     2 notitle
unset label
set key at screen 0.520,0.2720 left top vertical Left reverse samplen 2.5 spacing 1.1
plot [0:1][0:1] keyentry with lines lc '#8c8c8c' lw 0.8 dt solid title "2^{N+2} (epsilon)" enhanced, \
     keyentry with lines lc '#8c8c8c' lw 0.8 dt (14,5) title "6N^2 (delta)" enhanced, \
     keyentry with lines lc '#8c8c8c' lw 0.8 dt (3,5) title "6N (linear)" enhanced, \
     keyentry with points lc '#555555' pt 7 ps 0.36 title 'filled: net verified', \
     keyentry with points lc '#555555' pt 6 ps 0.36 title 'hollow: counted only', \
     keyentry with points lc '#555555' lw 1 pt 3 ps 0.6 title 'a search gave up', \
     keyentry with boxes fc '#d0d0d0' fs solid noborder title 'range; marks: lower median', \
     2 notitle
unset label
unset multiplot
unset output
}
