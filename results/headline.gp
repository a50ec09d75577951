# Written by orthounfold, which leaves this file alone once it is edited. Checksum: 09b1a9fc
# Run `gnuplot` on this file, in its folder.
data = "./headline.data.csv"
array terminals[2]
array outputs[2]
terminals[1] = "pdfcairo size 3.40in,2.97in font 'DejaVu Sans,7' fontscale 0.68"
outputs[1] = "./headline.pdf"
terminals[2] = "pngcairo size 1020,892 font 'DejaVu Sans,7' fontscale 2.83 linewidth 2.6 pointscale 4.2 dashlength 1.6"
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

set lmargin at screen 0.1294; set rmargin at screen 0.8806
set tmargin at screen 0.9395; set bmargin at screen 0.2740
set title "each algorithm on a hard family" noenhanced
set xrange [0.9298545:16.11777]; set xtics 2.00000; set format x '2^{%.0f}'; set xlabel "bands N" noenhanced
set yrange [-1.380000:33.38000]; set ytics 8.00000; set format y '2^{%.0f}'; set ylabel "refinement K" noenhanced
unset label
set label "grid" at graph 0.783,0.035 left front tc '#D55E00' noenhanced
set label "fingers" at graph 0.982,0.104 left front tc '#6A3D9A' noenhanced
set label "weave" at graph 0.820,0.162 left front tc '#CC3399' noenhanced
set label "linear" at graph 0.886,0.500 left front tc '#000000' noenhanced
set label "6N" at graph 0.825,0.537 right front tc '#707070' enhanced
set label "epsilon" at graph 0.317,0.689 left front tc '#E69F00' noenhanced
set label "delta" at graph 0.963,0.805 left front tc '#0072B2' noenhanced
set label "2^{N+2}" at graph 0.216,0.816 right front tc '#707070' enhanced
set label "6N^2" at graph 0.810,0.922 right front tc '#707070' enhanced
plot data using (on(2012695226) ? at('log2_x', 1, 0.9313733) : NaN):(at('log2_y_least', 1, -1.376524)):(at('log2_y_most', 1, -1.376524)) with filledcurves fc '#6A3D9A' fs transparent solid 0.18 noborder, \
     data using (on(1575383981) ? at('log2_x', 1, 0.9313733) : NaN):(at('log2_y', 1, -1.376524)) with lines lc '#E69F00' lw 1 dt solid, \
     data using (on(574093156) ? at('log2_x', 1, 0.9313733) : NaN):(at('log2_y', 1, -1.376524)) with lines lc '#0072B2' lw 1 dt (8,4), \
     data using (on(1091643831) ? at('log2_x', 1, 0.9313733) : NaN):(at('log2_y', 1, -1.376524)) with lines lc '#000000' lw 1 dt (2,3), \
     data using (on(2012695226) ? at('log2_x', 1, 0.9313733) : NaN):(at('log2_y', 1, -1.376524)) with lines lc '#6A3D9A' lw 1 dt (10,3), \
     data using (on(247508112) ? at('log2_x', 1, 0.9313733) : NaN):(at('log2_y', 1, -1.376524)) with lines lc '#CC3399' lw 1 dt solid, \
     data using (on(1071858086) ? at('log2_x', 1, 0.9313733) : NaN):(at('log2_y', 1, -1.376524)) with lines lc '#D55E00' lw 1 dt (4,4), \
     data using (on(1446313667) ? at('log2_x', 1, 0.9313733) : NaN):(at('log2_y', 1, -1.376524)) with lines lc '#8c8c8c' lw 0.8 dt (3,5), \
     data using (on(867043164) ? at('log2_x', 1, 0.9313733) : NaN):(at('log2_y', 1, -1.376524)) with lines lc '#8c8c8c' lw 0.8 dt (3,5), \
     data using (on(1194508609) ? at('log2_x', 1, 0.9313733) : NaN):(at('log2_y', 1, -1.376524)) with lines lc '#8c8c8c' lw 0.8 dt (3,5), \
     data using (on(1575383981) ? at('log2_x', 1, 0.9313733) : NaN):(at('log2_y', 1, -1.376524)):(4 + column('verified')) with points lc '#E69F00' lw 0.7 pt variable ps 0.36, \
     data using (on(574093156) ? at('log2_x', 1, 0.9313733) : NaN):(at('log2_y', 1, -1.376524)):(6 + column('verified')) with points lc '#0072B2' lw 0.7 pt variable ps 0.36, \
     data using (on(1091643831) ? at('log2_x', 1, 0.9313733) : NaN):(at('log2_y', 1, -1.376524)):(12 + column('verified')) with points lc '#000000' lw 0.7 pt variable ps 0.36, \
     data using (on(2012695226) ? at('log2_x', 1, 0.9313733) : NaN):(at('log2_y', 1, -1.376524)):(4 + column('verified')) with points lc '#6A3D9A' lw 0.7 pt variable ps 0.36, \
     data using (on(247508112) ? at('log2_x', 1, 0.9313733) : NaN):(at('log2_y', 1, -1.376524)):(14 + column('verified')) with points lc '#CC3399' lw 0.7 pt variable ps 0.38, \
     data using (on(1071858086) ? at('log2_x', 1, 0.9313733) : NaN):(at('log2_y', 1, -1.376524)):(6 + column('verified')) with points lc '#D55E00' lw 0.7 pt variable ps 0.36, \
     data using (on(337644605) ? at('log2_x', 1, 0.9313733) : NaN):(strcol('status') eq 'gave-up' ? at('log2_y', 1, -1.376524) : NaN) with points lc '#555555' lw 1 pt 3 ps 0.6

unset label; unset border; unset tics; unset grid; unset title; unset xlabel; unset ylabel
set lmargin at screen 0; set rmargin at screen 1; set bmargin at screen 0; set tmargin at screen 1
set key at screen 0.000,0.1496 left top vertical Left reverse samplen 2.5 spacing 1.1
plot [0:1][0:1] keyentry with lines lc '#8c8c8c' lw 0.8 dt (3,5) title 'a bound', \
     keyentry with points lc '#555555' pt 7 ps 0.36 title 'filled: net verified', \
     keyentry with points lc '#555555' pt 6 ps 0.36 title 'hollow: counted only', \
     2 notitle
unset label
set key at screen 0.520,0.1496 left top vertical Left reverse samplen 2.5 spacing 1.1
plot [0:1][0:1] keyentry with boxes fc '#d0d0d0' fs solid noborder title 'range; marks: lower median', \
     keyentry with points lc '#555555' lw 1 pt 3 ps 0.6 title 'a search gave up', \
     2 notitle
unset label
unset multiplot
unset output
}
