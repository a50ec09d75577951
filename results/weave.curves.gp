# Written anew with the data. Make your changes in the script that loads it.
if (part eq 'axes' && panel == 1) {
set title "the weave on every family" noenhanced
set xrange [0.2600004:17.73999]; set xtics 4.00000; set format x '2^{%.0f}'; set xlabel "bands N" noenhanced
set yrange [-0.8500000:17.85000]; set ytics 5.00000; set format y '%h'; set ylabel "refinement K" noenhanced
unset label
set label "lattice" at graph 0.965,0.527 left front tc rgb colors[6] noenhanced
set label "flower" at graph 0.754,0.741 left front tc rgb colors[10] noenhanced
}
if (part eq 'curves' && panel == 1) {
plot data using (on(563373531) ? at('log2_x', 1, 0.2617484) : NaN):(at('y', 1, -0.8481300)) with lines lc '#b8b8b8' lw 0.6 dt solid, \
     data using (on(253677247) ? at('log2_x', 1, 0.2617484) : NaN):(at('y', 1, -0.8481300)) with lines lc '#b8b8b8' lw 0.6 dt solid, \
     data using (on(1092892203) ? at('log2_x', 1, 0.2617484) : NaN):(at('y', 1, -0.8481300)) with lines lc '#b8b8b8' lw 0.6 dt solid, \
     data using (on(1691847352) ? at('log2_x', 1, 0.2617484) : NaN):(at('y', 1, -0.8481300)) with lines lc '#b8b8b8' lw 0.6 dt solid, \
     data using (on(1585437291) ? at('log2_x', 1, 0.2617484) : NaN):(at('y', 1, -0.8481300)) with lines lc '#b8b8b8' lw 0.6 dt solid, \
     data using (on(2131775449) ? at('log2_x', 1, 0.2617484) : NaN):(at('y', 1, -0.8481300)) with lines lc '#b8b8b8' lw 0.6 dt solid, \
     data using (on(1420052865) ? at('log2_x', 1, 0.2617484) : NaN):(at('y', 1, -0.8481300)) with lines lc '#b8b8b8' lw 0.6 dt solid, \
     data using (on(1747068269) ? at('log2_x', 1, 0.2617484) : NaN):(at('y', 1, -0.8481300)) with lines lc '#b8b8b8' lw 0.6 dt solid, \
     data using (on(1532984235) ? at('log2_x', 1, 0.2617484) : NaN):(at('y', 1, -0.8481300)) with lines lc '#b8b8b8' lw 0.6 dt solid, \
     data using (on(516907155) ? at('log2_x', 1, 0.2617484) : NaN):(at('y', 1, -0.8481300)) with lines lc '#b8b8b8' lw 0.6 dt solid, \
     data using (on(1212154876) ? at('log2_x', 1, 0.2617484) : NaN):(at('y', 1, -0.8481300)) with lines lc '#b8b8b8' lw 0.6 dt solid, \
     data using (on(1799484066) ? at('log2_x', 1, 0.2617484) : NaN):(at('y', 1, -0.8481300)) with lines lc '#b8b8b8' lw 0.6 dt solid, \
     data using (on(593653521) ? at('log2_x', 1, 0.2617484) : NaN):(at('y', 1, -0.8481300)) with lines lc '#b8b8b8' lw 0.6 dt solid, \
     data using (on(1508631282) ? at('log2_x', 1, 0.2617484) : NaN):(at('y', 1, -0.8481300)) with lines lc '#b8b8b8' lw 0.6 dt solid, \
     data using (on(1448077797) ? at('log2_x', 1, 0.2617484) : NaN):(at('y', 1, -0.8481300)) with lines lc '#b8b8b8' lw 0.6 dt solid, \
     data using (on(2020794586) ? at('log2_x', 1, 0.2617484) : NaN):(at('y', 1, -0.8481300)) with lines lc '#b8b8b8' lw 0.6 dt solid, \
     data using (on(992865768) ? at('log2_x', 1, 0.2617484) : NaN):(at('y', 1, -0.8481300)) with lines lc '#b8b8b8' lw 0.6 dt solid, \
     data using (on(843565209) ? at('log2_x', 1, 0.2617484) : NaN):(at('y', 1, -0.8481300)) with lines lc '#b8b8b8' lw 0.6 dt solid, \
     data using (on(807070122) ? at('log2_x', 1, 0.2617484) : NaN):(at('y', 1, -0.8481300)) with lines lc '#b8b8b8' lw 0.6 dt solid, \
     data using (on(360335186) ? at('log2_x', 1, 0.2617484) : NaN):(at('y', 1, -0.8481300)) with lines lc '#b8b8b8' lw 0.6 dt solid, \
     data using (on(1309539194) ? at('log2_x', 1, 0.2617484) : NaN):(at('y', 1, -0.8481300)) with lines lc '#b8b8b8' lw 0.6 dt solid, \
     data using (on(1886545102) ? at('log2_x', 1, 0.2617484) : NaN):(at('y', 1, -0.8481300)) with lines lc '#b8b8b8' lw 0.6 dt solid, \
     data using (on(734736572) ? at('log2_x', 1, 0.2617484) : NaN):(at('y', 1, -0.8481300)) with lines lc rgb colors[6] lw 1*line_width dt solid, \
     data using (on(1419558188) ? at('log2_x', 1, 0.2617484) : NaN):(at('y', 1, -0.8481300)) with lines lc rgb colors[10] lw 1*line_width dt (3,2), \
     data using (on(734736572) ? at('log2_x', 1, 0.2617484) : NaN):(at('y', 1, -0.8481300)):(14 + column('verified')) with points lc rgb colors[6] lw 0.7 pt variable ps 0.38, \
     data using (on(1419558188) ? at('log2_x', 1, 0.2617484) : NaN):(at('y', 1, -0.8481300)):(8 + column('verified')) with points lc rgb colors[10] lw 0.7 pt variable ps 0.42
}
if (part eq 'axes' && panel == 1) {
set lmargin at screen 0.1529; set rmargin at screen 0.8806
set tmargin at screen 0.9339; set bmargin at screen 0.2074
}
if (part eq 'key') {
set key at screen 0.000,0.0716 left top vertical Left reverse samplen 2.5 spacing 1.1
plot [0:1][0:1] keyentry with lines lc '#b8b8b8' lw 0.6 dt solid title "the other families" noenhanced, \
     2 notitle
unset label
set key at screen 0.520,0.0716 left top vertical Left reverse samplen 2.5 spacing 1.1
plot [0:1][0:1] keyentry with points lc '#555555' pt 7 ps 0.36 title "filled: net verified" noenhanced, \
     2 notitle
unset label
}
if (part eq 'files') {
panels = 1
array terminals[2]
array outputs[2]
terminals[1] = "pdfcairo size 3.40in,2.72in font 'DejaVu Sans,7' fontscale 0.68"
outputs[1] = "./weave.pdf"
terminals[2] = "pngcairo size 1020,817 font 'DejaVu Sans,7' fontscale 2.83 linewidth 2.6 pointscale 4.2 dashlength 1.6"
outputs[2] = "./weave.png"
}
