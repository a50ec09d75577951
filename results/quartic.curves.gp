# Written anew with the data. Make your changes in the script that loads it.
if (part eq 'axes' && panel == 1) {
set title "the routers on the family quartic" noenhanced
set xrange [5.147107:14.46921]; set xtics 2.00000; set format x '2^{%.0f}'; set xlabel "vertices V" noenhanced
set yrange [2.084963:40.08496]; set ytics 8.00000; set format y '2^{%.0f}'; set ylabel "refinement K" noenhanced
unset label
set label "epsilon" at graph 0.859,0.149 center front tc rgb colors[1] noenhanced
set label "delta" at graph 0.835,0.961 center front tc rgb colors[2] noenhanced
set label "delta-caps" at graph 0.660,0.090 center front tc rgb colors[3] noenhanced
set label "3V^2/4 for delta-caps" at graph 0.802,0.438 center front tc rgb '#707070' enhanced
set label "3V/2 for linear" at graph 0.588,0.334 center front tc rgb '#707070' enhanced
}
if (part eq 'curves' && panel == 1) {
plot data using (on(1974313332) ? at('log2_x', 1, 5.148039) : NaN):(at('log2_y', 1, 2.088763)) with lines lc rgb colors[1] lw line_width dt solid, \
     data using (on(887991403) ? at('log2_x', 1, 5.148039) : NaN):(at('log2_y', 1, 2.088763)) with lines lc rgb colors[2] lw line_width dt (8,4), \
     data using (on(1183646624) ? at('log2_x', 1, 5.148039) : NaN):(at('log2_y', 1, 2.088763)) with lines lc rgb colors[3] lw line_width dt (8,3,2,3), \
     data using (on(1814124663) ? at('log2_x', 1, 5.148039) : NaN):(at('log2_y', 1, 2.088763)) with lines lc rgb colors[4] lw line_width dt (2,3), \
     data using (on(1962819779) ? at('log2_x', 1, 5.148039) : NaN):(at('log2_y', 1, 2.088763)) with lines lc '#8c8c8c' lw 0.8 dt (3,5), \
     data using (on(915006184) ? at('log2_x', 1, 5.148039) : NaN):(at('log2_y', 1, 2.088763)) with lines lc '#8c8c8c' lw 0.8 dt (3,5), \
     data using (on(1974313332) ? at('log2_x', 1, 5.148039) : NaN):(at('log2_y', 1, 2.088763)):(4 + column('verified')) with points lc rgb colors[1] lw 0.7 pt variable ps 0.48, \
     data using (on(887991403) ? at('log2_x', 1, 5.148039) : NaN):(at('log2_y', 1, 2.088763)):(6 + column('verified')) with points lc rgb colors[2] lw 0.7 pt variable ps 0.36, \
     data using (on(1183646624) ? at('log2_x', 1, 5.148039) : NaN):(at('log2_y', 1, 2.088763)):(8 + column('verified')) with points lc rgb colors[3] lw 0.7 pt variable ps 0.42, \
     data using (on(1814124663) ? at('log2_x', 1, 5.148039) : NaN):(at('log2_y', 1, 2.088763)):(12 + column('verified')) with points lc rgb colors[4] lw 0.7 pt variable ps 0.36
}
if (part eq 'axes' && panel == 1) {
set lmargin at screen 0.1443; set rmargin at screen 0.9672
set tmargin at screen 0.9333; set bmargin at screen 0.2948
}
if (part eq 'key') {
set key at screen 0.000,0.1539 left top vertical Left reverse samplen 2.5 spacing 1.1
plot [0:1][0:1] keyentry with linespoints lc rgb colors[4] lw line_width dt (2,3) pt 13 ps 0.42 title "linear" noenhanced, \
     2 notitle
unset label
set key at screen 0.500,0.1539 left top vertical Left reverse samplen 2.5 spacing 1.1
plot [0:1][0:1] keyentry with lines lc '#8c8c8c' lw 0.8 dt (3,5) title "an upper bound" noenhanced, \
     2 notitle
unset label
set key at screen 0.000,0.1075 left top vertical Left reverse samplen 2.5 spacing 1.1
plot [0:1][0:1] keyentry with points lc '#555555' pt 7 ps 0.36 title "filled: the net was built and verified" noenhanced, \
     keyentry with points lc '#555555' pt 6 ps 0.36 title "hollow: the net was only counted" noenhanced, \
     2 notitle
unset label
}
if (part eq 'files') {
panels = 1
array terminals[2]
array outputs[2]
terminals[1] = "pdfcairo size 3.05in,2.70in font 'DejaVu Sans,7' fontscale 0.68"
outputs[1] = "./quartic.pdf"
terminals[2] = "pngcairo size 915,809 font 'DejaVu Sans,7' fontscale 2.83 linewidth 2.6 pointscale 4.2 dashlength 1.6"
outputs[2] = "./quartic.png"
}
