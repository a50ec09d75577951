# Written by orthounfold, which leaves this file alone once it is edited. Checksum: a4885bb1
# Run `gnuplot` on this file, in its folder.
data = "./other.data.csv"
array terminals[2]
array outputs[2]
terminals[1] = "pdfcairo size 3.40in,3.31in font 'DejaVu Sans,7' fontscale 0.68"
outputs[1] = "./other.pdf"
terminals[2] = "pngcairo size 1020,994 font 'DejaVu Sans,7' fontscale 2.83 linewidth 2.6 pointscale 4.2 dashlength 1.6"
outputs[2] = "./other.png"

# Whether a row of the data belongs to a curve; a value of it, or else the edge of its axis.
on(curve) = column('curve') == curve
at(name, factor, edge) = strcol(name) eq '' || strcol(name) eq 'NaN' ? edge : factor * column(name)

do for [i = 1:|outputs|] {
reset
set encoding utf8
eval 'set terminal ' . terminals[i]
set output outputs[i]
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

set lmargin at screen 0.1294; set rmargin at screen 0.4706
set tmargin at screen 0.9457; set bmargin at screen 0.6743
set title "tight-star" noenhanced
set xrange [0.9883575:14.59669]; set xtics 4.00000; set format x '2^{%.0f}'; set xlabel "bands N" noenhanced
set yrange [1.948361:16.63660]; set ytics 4.00000; set format y '2^{%.0f}'; set ylabel "refinement K" noenhanced
plot data using (on(1731517976) ? at('log2_x', 1, 0.9897183) : NaN):(at('log2_y', 1, 1.949830)) with lines lc '#E69F00' lw 3.2 dt solid, \
     data using (on(383546390) ? at('log2_x', 1, 0.9897183) : NaN):(at('log2_y', 1, 1.949830)) with lines lc '#0072B2' lw 2.1 dt (8,4), \
     data using (on(640974639) ? at('log2_x', 1, 0.9897183) : NaN):(at('log2_y', 1, 1.949830)) with lines lc '#009E73' lw 1 dt (8,3,2,3), \
     data using (on(1119314990) ? at('log2_x', 1, 0.9897183) : NaN):(at('log2_y', 1, 1.949830)) with lines lc '#000000' lw 1 dt (2,3), \
     data using (on(784648047) ? at('log2_x', 1, 0.9897183) : NaN):(at('log2_y', 1, 1.949830)) with lines lc '#CC3399' lw 1 dt solid, \
     data using (on(1731517976) ? at('log2_x', 1, 0.9897183) : NaN):(at('log2_y', 1, 1.949830)):(4 + column('verified')) with points lc '#E69F00' lw 0.7 pt variable ps 0.61, \
     data using (on(383546390) ? at('log2_x', 1, 0.9897183) : NaN):(at('log2_y', 1, 1.949830)):(6 + column('verified')) with points lc '#0072B2' lw 0.7 pt variable ps 0.48, \
     data using (on(640974639) ? at('log2_x', 1, 0.9897183) : NaN):(at('log2_y', 1, 1.949830)):(8 + column('verified')) with points lc '#009E73' lw 0.7 pt variable ps 0.42, \
     data using (on(1119314990) ? at('log2_x', 1, 0.9897183) : NaN):(at('log2_y', 1, 1.949830)):(12 + column('verified')) with points lc '#000000' lw 0.7 pt variable ps 0.36, \
     data using (on(784648047) ? at('log2_x', 1, 0.9897183) : NaN):(at('log2_y', 1, 1.949830)):(14 + column('verified')) with points lc '#CC3399' lw 0.7 pt variable ps 0.38

set lmargin at screen 0.6294; set rmargin at screen 0.9706
set tmargin at screen 0.9457; set bmargin at screen 0.6743
set title "percolation" noenhanced
set xrange [0.3808016:14.59916]; set xtics 4.00000; set format x '2^{%.0f}'; set xlabel "bands N" noenhanced
set yrange [0.8511043:3.148896]; set ytics 1.00000; set format y '2^{%.0f}'; set ylabel "refinement K" noenhanced
plot data using (on(404468186) ? at('log2_x', 1, 0.3822234) : NaN):(at('log2_y_least', 1, 0.8513341)):(at('log2_y_most', 1, 0.8513341)) with filledcurves fc '#CC3399' fs transparent solid 0.18 noborder, \
     data using (on(404468186) ? at('log2_x', 1, 0.3822234) : NaN):(at('log2_y', 1, 0.8513341)) with lines lc '#CC3399' lw 1 dt solid, \
     data using (on(404468186) ? at('log2_x', 1, 0.3822234) : NaN):(at('log2_y', 1, 0.8513341)):(14 + column('verified')) with points lc '#CC3399' lw 0.7 pt variable ps 0.38

set lmargin at screen 0.1294; set rmargin at screen 0.4706
set tmargin at screen 0.5174; set bmargin at screen 0.2459
set title "menger" noenhanced
set xrange [2.418608:15.61619]; set xtics 4.00000; set format x '2^{%.0f}'; set xlabel "bands N" noenhanced
set yrange [0.8511043:3.148896]; set ytics 1.00000; set format y '2^{%.0f}'; set ylabel "refinement K" noenhanced
plot data using (on(992244445) ? at('log2_x', 1, 2.419928) : NaN):(at('log2_y', 1, 0.8513341)) with lines lc '#CC3399' lw 1 dt solid, \
     data using (on(992244445) ? at('log2_x', 1, 2.419928) : NaN):(at('log2_y', 1, 0.8513341)):(14 + column('verified')) with points lc '#CC3399' lw 0.7 pt variable ps 0.38

set lmargin at screen 0.6294; set rmargin at screen 0.9706
set tmargin at screen 0.5174; set bmargin at screen 0.2459
set title "lattice" noenhanced
set xrange [2.352531:17.33419]; set xtics 4.00000; set format x '2^{%.0f}'; set xlabel "bands N" noenhanced
set yrange [1.409984:3.634410]; set ytics 1.00000; set format y '2^{%.0f}'; set ylabel "refinement K" noenhanced
plot data using (on(468304372) ? at('log2_x', 1, 2.354029) : NaN):(at('log2_y', 1, 1.410206)) with lines lc '#CC3399' lw 1 dt solid, \
     data using (on(468304372) ? at('log2_x', 1, 2.354029) : NaN):(at('log2_y', 1, 1.410206)):(14 + column('verified')) with points lc '#CC3399' lw 0.7 pt variable ps 0.38

unset border; unset tics; unset grid; unset title; unset xlabel; unset ylabel
set lmargin at screen 0; set rmargin at screen 1; set bmargin at screen 0; set tmargin at screen 1
set key at screen 0.000,0.1343 left top vertical Left reverse samplen 2.5 spacing 1.1
plot [0:1][0:1] keyentry with linespoints lc '#E69F00' lw 1 dt solid pt 5 ps 0.42 title "epsilon" noenhanced, \
     keyentry with linespoints lc '#0072B2' lw 1 dt (8,4) pt 7 ps 0.42 title "delta" noenhanced, \
     keyentry with linespoints lc '#009E73' lw 1 dt (8,3,2,3) pt 9 ps 0.5 title "delta-caps" noenhanced, \
     2 notitle
unset label
set key at screen 0.520,0.1343 left top vertical Left reverse samplen 2.5 spacing 1.1
plot [0:1][0:1] keyentry with linespoints lc '#000000' lw 1 dt (2,3) pt 13 ps 0.42 title "linear" noenhanced, \
     keyentry with linespoints lc '#CC3399' lw 1 dt solid pt 15 ps 0.45 title "weave" noenhanced, \
     keyentry with points lc '#555555' pt 7 ps 0.36 title 'filled: net verified', \
     2 notitle
unset label
unset multiplot
unset output
}
