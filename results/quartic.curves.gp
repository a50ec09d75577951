# Written anew with the data. Make your changes in the script that loads it.
if (part eq 'axes' && panel == 1) {
set title "quartic; the bounds are for delta-caps and linear" noenhanced
set xrange [5.147107:14.46921]; set xtics 2.00000; set format x '2^{%.0f}'; set xlabel "vertices V" noenhanced
set yrange [2.084963:40.08496]; set ytics 8.00000; set format y '2^{%.0f}'; set ylabel "refinement K" noenhanced
unset label
set label "epsilon" at graph 0.978,0.213 left front tc rgb colors[1] noenhanced
set label "delta-caps" at graph 0.978,0.271 left front tc rgb colors[3] noenhanced
set label "linear" at graph 0.978,0.329 left front tc rgb colors[4] noenhanced
set label "3V/2" at graph 0.822,0.329 right front tc rgb '#707070' enhanced
set label "3V^2/4" at graph 0.822,0.646 right front tc rgb '#707070' enhanced
set label "delta" at graph 0.978,0.961 left front tc rgb colors[2] noenhanced
}
if (part eq 'curves' && panel == 1) {
plot data using (on(953076569) ? at('log2_x', 1, 5.148039) : NaN):(at('log2_y', 1, 2.088763)) with lines lc rgb colors[1] lw 2.1*line_width dt solid, \
     data using (on(1766276847) ? at('log2_x', 1, 5.148039) : NaN):(at('log2_y', 1, 2.088763)) with lines lc rgb colors[2] lw 1*line_width dt (8,4), \
     data using (on(1028673674) ? at('log2_x', 1, 5.148039) : NaN):(at('log2_y', 1, 2.088763)) with lines lc rgb colors[3] lw 1*line_width dt (8,3,2,3), \
     data using (on(1351790263) ? at('log2_x', 1, 5.148039) : NaN):(at('log2_y', 1, 2.088763)) with lines lc rgb colors[4] lw 1*line_width dt (2,3), \
     data using (on(573368116) ? at('log2_x', 1, 5.148039) : NaN):(at('log2_y', 1, 2.088763)) with lines lc '#8c8c8c' lw 0.8 dt (3,5), \
     data using (on(1428384302) ? at('log2_x', 1, 5.148039) : NaN):(at('log2_y', 1, 2.088763)) with lines lc '#8c8c8c' lw 0.8 dt (3,5), \
     data using (on(953076569) ? at('log2_x', 1, 5.148039) : NaN):(at('log2_y', 1, 2.088763)):(4 + column('verified')) with points lc rgb colors[1] lw 0.7 pt variable ps 0.48, \
     data using (on(1766276847) ? at('log2_x', 1, 5.148039) : NaN):(at('log2_y', 1, 2.088763)):(6 + column('verified')) with points lc rgb colors[2] lw 0.7 pt variable ps 0.36, \
     data using (on(1028673674) ? at('log2_x', 1, 5.148039) : NaN):(at('log2_y', 1, 2.088763)):(8 + column('verified')) with points lc rgb colors[3] lw 0.7 pt variable ps 0.42, \
     data using (on(1351790263) ? at('log2_x', 1, 5.148039) : NaN):(at('log2_y', 1, 2.088763)):(12 + column('verified')) with points lc rgb colors[4] lw 0.7 pt variable ps 0.36
}
if (part eq 'axes' && panel == 1) {
set lmargin at screen 0.1294; set rmargin at screen 0.8294
set tmargin at screen 0.9368; set bmargin at screen 0.2422
}
if (part eq 'key') {
set key at screen 0.000,0.1123 left top vertical Left reverse samplen 2.5 spacing 1.1
plot [0:1][0:1] keyentry with lines lc '#8c8c8c' lw 0.8 dt (3,5) title "a bound" noenhanced, \
     keyentry with points lc '#555555' pt 7 ps 0.36 title "filled: net verified" noenhanced, \
     2 notitle
unset label
set key at screen 0.520,0.1123 left top vertical Left reverse samplen 2.5 spacing 1.1
plot [0:1][0:1] keyentry with points lc '#555555' pt 6 ps 0.36 title "hollow: counted only" noenhanced, \
     2 notitle
unset label
}
if (part eq 'files') {
panels = 1
array terminals[2]
array outputs[2]
terminals[1] = "pdfcairo size 3.40in,2.85in font 'DejaVu Sans,7' fontscale 0.68"
outputs[1] = "./quartic.pdf"
terminals[2] = "pngcairo size 1020,855 font 'DejaVu Sans,7' fontscale 2.83 linewidth 2.6 pointscale 4.2 dashlength 1.6"
outputs[2] = "./quartic.png"
}
