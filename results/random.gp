# Written by orthounfold, which leaves this file alone once it is edited. Checksum: ac1f6494
# Run `gnuplot` on this file, in its folder.
data = "./random.data.csv"
array terminals[2]
array outputs[2]
terminals[1] = "pdfcairo size 3.40in,6.28in font 'DejaVu Sans,7' fontscale 0.68"
outputs[1] = "./random.pdf"
terminals[2] = "pngcairo size 1020,1883 font 'DejaVu Sans,7' fontscale 2.83 linewidth 2.6 pointscale 4.2 dashlength 1.6"
outputs[2] = "./random.png"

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
set tmargin at screen 0.9713; set bmargin at screen 0.8281
set title "extrusion" noenhanced
set xrange [2.137432:11.72074]; set xtics 2.00000; set format x '2^{%.0f}'; set xlabel "bands N" noenhanced
set yrange [1.196601:20.38836]; set ytics 4.00000; set format y '2^{%.0f}'; set ylabel "refinement K" noenhanced
plot data using (on(2062023305) ? at('log2_x', 1, 2.138391) : NaN):(at('log2_y_least', 1, 1.198521)):(at('log2_y_most', 1, 1.198521)) with filledcurves fc '#E69F00' fs transparent solid 0.18 noborder, \
     data using (on(1233232911) ? at('log2_x', 1, 2.138391) : NaN):(at('log2_y_least', 1, 1.198521)):(at('log2_y_most', 1, 1.198521)) with filledcurves fc '#0072B2' fs transparent solid 0.18 noborder, \
     data using (on(886558525) ? at('log2_x', 1, 2.138391) : NaN):(at('log2_y_least', 1, 1.198521)):(at('log2_y_most', 1, 1.198521)) with filledcurves fc '#009E73' fs transparent solid 0.18 noborder, \
     data using (on(646156606) ? at('log2_x', 1, 2.138391) : NaN):(at('log2_y_least', 1, 1.198521)):(at('log2_y_most', 1, 1.198521)) with filledcurves fc '#000000' fs transparent solid 0.18 noborder, \
     data using (on(2062023305) ? at('log2_x', 1, 2.138391) : NaN):(at('log2_y', 1, 1.198521)) with lines lc '#E69F00' lw 4.3 dt solid, \
     data using (on(1233232911) ? at('log2_x', 1, 2.138391) : NaN):(at('log2_y', 1, 1.198521)) with lines lc '#0072B2' lw 3.2 dt (8,4), \
     data using (on(886558525) ? at('log2_x', 1, 2.138391) : NaN):(at('log2_y', 1, 1.198521)) with lines lc '#009E73' lw 2.1 dt (8,3,2,3), \
     data using (on(646156606) ? at('log2_x', 1, 2.138391) : NaN):(at('log2_y', 1, 1.198521)) with lines lc '#000000' lw 1 dt (2,3), \
     data using (on(1905858422) ? at('log2_x', 1, 2.138391) : NaN):(at('log2_y', 1, 1.198521)) with lines lc '#CC3399' lw 1 dt solid, \
     data using (on(2062023305) ? at('log2_x', 1, 2.138391) : NaN):(at('log2_y', 1, 1.198521)):(4 + column('verified')) with points lc '#E69F00' lw 0.7 pt variable ps 0.73, \
     data using (on(1233232911) ? at('log2_x', 1, 2.138391) : NaN):(at('log2_y', 1, 1.198521)):(6 + column('verified')) with points lc '#0072B2' lw 0.7 pt variable ps 0.61, \
     data using (on(886558525) ? at('log2_x', 1, 2.138391) : NaN):(at('log2_y', 1, 1.198521)):(8 + column('verified')) with points lc '#009E73' lw 0.7 pt variable ps 0.57, \
     data using (on(646156606) ? at('log2_x', 1, 2.138391) : NaN):(at('log2_y', 1, 1.198521)):(12 + column('verified')) with points lc '#000000' lw 0.7 pt variable ps 0.36, \
     data using (on(1905858422) ? at('log2_x', 1, 2.138391) : NaN):(at('log2_y', 1, 1.198521)):(14 + column('verified')) with points lc '#CC3399' lw 0.7 pt variable ps 0.38

set lmargin at screen 0.6294; set rmargin at screen 0.9706
set tmargin at screen 0.9713; set bmargin at screen 0.8281
set title "blob" noenhanced
set xrange [1.851275:12.05890]; set xtics 2.00000; set format x '2^{%.0f}'; set xlabel "bands N" noenhanced
set yrange [0.5649625:25.60496]; set ytics 8.00000; set format y '2^{%.0f}'; set ylabel "refinement K" noenhanced
plot data using (on(1376317635) ? at('log2_x', 1, 1.852296) : NaN):(at('log2_y_least', 1, 0.5674665)):(at('log2_y_most', 1, 0.5674665)) with filledcurves fc '#E69F00' fs transparent solid 0.18 noborder, \
     data using (on(1138113679) ? at('log2_x', 1, 1.852296) : NaN):(at('log2_y_least', 1, 0.5674665)):(at('log2_y_most', 1, 0.5674665)) with filledcurves fc '#0072B2' fs transparent solid 0.18 noborder, \
     data using (on(1859741275) ? at('log2_x', 1, 1.852296) : NaN):(at('log2_y_least', 1, 0.5674665)):(at('log2_y_most', 1, 0.5674665)) with filledcurves fc '#009E73' fs transparent solid 0.18 noborder, \
     data using (on(646563494) ? at('log2_x', 1, 1.852296) : NaN):(at('log2_y_least', 1, 0.5674665)):(at('log2_y_most', 1, 0.5674665)) with filledcurves fc '#000000' fs transparent solid 0.18 noborder, \
     data using (on(2077134838) ? at('log2_x', 1, 1.852296) : NaN):(at('log2_y_least', 1, 0.5674665)):(at('log2_y_most', 1, 0.5674665)) with filledcurves fc '#CC3399' fs transparent solid 0.18 noborder, \
     data using (on(1376317635) ? at('log2_x', 1, 1.852296) : NaN):(at('log2_y', 1, 0.5674665)) with lines lc '#E69F00' lw 4.3 dt solid, \
     data using (on(1138113679) ? at('log2_x', 1, 1.852296) : NaN):(at('log2_y', 1, 0.5674665)) with lines lc '#0072B2' lw 3.2 dt (8,4), \
     data using (on(1859741275) ? at('log2_x', 1, 1.852296) : NaN):(at('log2_y', 1, 0.5674665)) with lines lc '#009E73' lw 2.1 dt (8,3,2,3), \
     data using (on(646563494) ? at('log2_x', 1, 1.852296) : NaN):(at('log2_y', 1, 0.5674665)) with lines lc '#000000' lw 1 dt (2,3), \
     data using (on(2077134838) ? at('log2_x', 1, 1.852296) : NaN):(at('log2_y', 1, 0.5674665)) with lines lc '#CC3399' lw 1 dt solid, \
     data using (on(1376317635) ? at('log2_x', 1, 1.852296) : NaN):(at('log2_y', 1, 0.5674665)):(4 + column('verified')) with points lc '#E69F00' lw 0.7 pt variable ps 0.73, \
     data using (on(1138113679) ? at('log2_x', 1, 1.852296) : NaN):(at('log2_y', 1, 0.5674665)):(6 + column('verified')) with points lc '#0072B2' lw 0.7 pt variable ps 0.61, \
     data using (on(1859741275) ? at('log2_x', 1, 1.852296) : NaN):(at('log2_y', 1, 0.5674665)):(8 + column('verified')) with points lc '#009E73' lw 0.7 pt variable ps 0.57, \
     data using (on(646563494) ? at('log2_x', 1, 1.852296) : NaN):(at('log2_y', 1, 0.5674665)):(12 + column('verified')) with points lc '#000000' lw 0.7 pt variable ps 0.36, \
     data using (on(2077134838) ? at('log2_x', 1, 1.852296) : NaN):(at('log2_y', 1, 0.5674665)):(14 + column('verified')) with points lc '#CC3399' lw 0.7 pt variable ps 0.38

set lmargin at screen 0.1294; set rmargin at screen 0.4706
set tmargin at screen 0.7452; set bmargin at screen 0.6019
set title "maze-2d" noenhanced
set xrange [2.299910:13.50091]; set xtics 2.00000; set format x '2^{%.0f}'; set xlabel "bands N" noenhanced
set yrange [0.3966015:41.18836]; set ytics 8.00000; set format y '2^{%.0f}'; set ylabel "refinement K" noenhanced
plot data using (on(486142425) ? at('log2_x', 1, 2.301030) : NaN):(at('log2_y_least', 1, 0.4006807)):(at('log2_y_most', 1, 0.4006807)) with filledcurves fc '#E69F00' fs transparent solid 0.18 noborder, \
     data using (on(602147576) ? at('log2_x', 1, 2.301030) : NaN):(at('log2_y_least', 1, 0.4006807)):(at('log2_y_most', 1, 0.4006807)) with filledcurves fc '#0072B2' fs transparent solid 0.18 noborder, \
     data using (on(1097936984) ? at('log2_x', 1, 2.301030) : NaN):(at('log2_y_least', 1, 0.4006807)):(at('log2_y_most', 1, 0.4006807)) with filledcurves fc '#009E73' fs transparent solid 0.18 noborder, \
     data using (on(1051921252) ? at('log2_x', 1, 2.301030) : NaN):(at('log2_y_least', 1, 0.4006807)):(at('log2_y_most', 1, 0.4006807)) with filledcurves fc '#000000' fs transparent solid 0.18 noborder, \
     data using (on(486142425) ? at('log2_x', 1, 2.301030) : NaN):(at('log2_y', 1, 0.4006807)) with lines lc '#E69F00' lw 4.3 dt solid, \
     data using (on(602147576) ? at('log2_x', 1, 2.301030) : NaN):(at('log2_y', 1, 0.4006807)) with lines lc '#0072B2' lw 3.2 dt (8,4), \
     data using (on(1097936984) ? at('log2_x', 1, 2.301030) : NaN):(at('log2_y', 1, 0.4006807)) with lines lc '#009E73' lw 2.1 dt (8,3,2,3), \
     data using (on(1051921252) ? at('log2_x', 1, 2.301030) : NaN):(at('log2_y', 1, 0.4006807)) with lines lc '#000000' lw 1 dt (2,3), \
     data using (on(469547393) ? at('log2_x', 1, 2.301030) : NaN):(at('log2_y', 1, 0.4006807)) with lines lc '#CC3399' lw 1 dt solid, \
     data using (on(486142425) ? at('log2_x', 1, 2.301030) : NaN):(at('log2_y', 1, 0.4006807)):(4 + column('verified')) with points lc '#E69F00' lw 0.7 pt variable ps 0.73, \
     data using (on(602147576) ? at('log2_x', 1, 2.301030) : NaN):(at('log2_y', 1, 0.4006807)):(6 + column('verified')) with points lc '#0072B2' lw 0.7 pt variable ps 0.61, \
     data using (on(1097936984) ? at('log2_x', 1, 2.301030) : NaN):(at('log2_y', 1, 0.4006807)):(8 + column('verified')) with points lc '#009E73' lw 0.7 pt variable ps 0.57, \
     data using (on(1051921252) ? at('log2_x', 1, 2.301030) : NaN):(at('log2_y', 1, 0.4006807)):(12 + column('verified')) with points lc '#000000' lw 0.7 pt variable ps 0.36, \
     data using (on(469547393) ? at('log2_x', 1, 2.301030) : NaN):(at('log2_y', 1, 0.4006807)):(14 + column('verified')) with points lc '#CC3399' lw 0.7 pt variable ps 0.38

set lmargin at screen 0.6294; set rmargin at screen 0.9706
set tmargin at screen 0.7452; set bmargin at screen 0.6019
set title "maze-3d" noenhanced
set xrange [1.971472:16.03572]; set xtics 4.00000; set format x '2^{%.0f}'; set xlabel "bands N" noenhanced
set yrange [0.5249625:26.64496]; set ytics 8.00000; set format y '2^{%.0f}'; set ylabel "refinement K" noenhanced
plot data using (on(1513983784) ? at('log2_x', 1, 1.972878) : NaN):(at('log2_y_least', 1, 0.5275745)):(at('log2_y_most', 1, 0.5275745)) with filledcurves fc '#E69F00' fs transparent solid 0.18 noborder, \
     data using (on(1767661746) ? at('log2_x', 1, 1.972878) : NaN):(at('log2_y_least', 1, 0.5275745)):(at('log2_y_most', 1, 0.5275745)) with filledcurves fc '#0072B2' fs transparent solid 0.18 noborder, \
     data using (on(897251336) ? at('log2_x', 1, 1.972878) : NaN):(at('log2_y_least', 1, 0.5275745)):(at('log2_y_most', 1, 0.5275745)) with filledcurves fc '#009E73' fs transparent solid 0.18 noborder, \
     data using (on(2127233259) ? at('log2_x', 1, 1.972878) : NaN):(at('log2_y_least', 1, 0.5275745)):(at('log2_y_most', 1, 0.5275745)) with filledcurves fc '#000000' fs transparent solid 0.18 noborder, \
     data using (on(1363465163) ? at('log2_x', 1, 1.972878) : NaN):(at('log2_y_least', 1, 0.5275745)):(at('log2_y_most', 1, 0.5275745)) with filledcurves fc '#CC3399' fs transparent solid 0.18 noborder, \
     data using (on(1513983784) ? at('log2_x', 1, 1.972878) : NaN):(at('log2_y', 1, 0.5275745)) with lines lc '#E69F00' lw 3.2 dt solid, \
     data using (on(1767661746) ? at('log2_x', 1, 1.972878) : NaN):(at('log2_y', 1, 0.5275745)) with lines lc '#0072B2' lw 2.1 dt (8,4), \
     data using (on(897251336) ? at('log2_x', 1, 1.972878) : NaN):(at('log2_y', 1, 0.5275745)) with lines lc '#009E73' lw 1 dt (8,3,2,3), \
     data using (on(2127233259) ? at('log2_x', 1, 1.972878) : NaN):(at('log2_y', 1, 0.5275745)) with lines lc '#000000' lw 1 dt (2,3), \
     data using (on(1363465163) ? at('log2_x', 1, 1.972878) : NaN):(at('log2_y', 1, 0.5275745)) with lines lc '#CC3399' lw 1 dt solid, \
     data using (on(1513983784) ? at('log2_x', 1, 1.972878) : NaN):(at('log2_y', 1, 0.5275745)):(4 + column('verified')) with points lc '#E69F00' lw 0.7 pt variable ps 0.61, \
     data using (on(1767661746) ? at('log2_x', 1, 1.972878) : NaN):(at('log2_y', 1, 0.5275745)):(6 + column('verified')) with points lc '#0072B2' lw 0.7 pt variable ps 0.48, \
     data using (on(897251336) ? at('log2_x', 1, 1.972878) : NaN):(at('log2_y', 1, 0.5275745)):(8 + column('verified')) with points lc '#009E73' lw 0.7 pt variable ps 0.42, \
     data using (on(2127233259) ? at('log2_x', 1, 1.972878) : NaN):(at('log2_y', 1, 0.5275745)):(12 + column('verified')) with points lc '#000000' lw 0.7 pt variable ps 0.36, \
     data using (on(1363465163) ? at('log2_x', 1, 1.972878) : NaN):(at('log2_y', 1, 0.5275745)):(14 + column('verified')) with points lc '#CC3399' lw 0.7 pt variable ps 0.38

set lmargin at screen 0.1294; set rmargin at screen 0.4706
set tmargin at screen 0.5191; set bmargin at screen 0.3758
set title "comb" noenhanced
set xrange [4.718678:15.46962]; set xtics 2.00000; set format x '2^{%.0f}'; set xlabel "bands N" noenhanced
set yrange [1.398813:15.13086]; set ytics 4.00000; set format y '2^{%.0f}'; set ylabel "refinement K" noenhanced
plot data using (on(207047007) ? at('log2_x', 1, 4.719753) : NaN):(at('log2_y_least', 1, 1.400186)):(at('log2_y_most', 1, 1.400186)) with filledcurves fc '#E69F00' fs transparent solid 0.18 noborder, \
     data using (on(1357548155) ? at('log2_x', 1, 4.719753) : NaN):(at('log2_y_least', 1, 1.400186)):(at('log2_y_most', 1, 1.400186)) with filledcurves fc '#0072B2' fs transparent solid 0.18 noborder, \
     data using (on(1424116510) ? at('log2_x', 1, 4.719753) : NaN):(at('log2_y_least', 1, 1.400186)):(at('log2_y_most', 1, 1.400186)) with filledcurves fc '#009E73' fs transparent solid 0.18 noborder, \
     data using (on(1248974718) ? at('log2_x', 1, 4.719753) : NaN):(at('log2_y_least', 1, 1.400186)):(at('log2_y_most', 1, 1.400186)) with filledcurves fc '#000000' fs transparent solid 0.18 noborder, \
     data using (on(1760704770) ? at('log2_x', 1, 4.719753) : NaN):(at('log2_y_least', 1, 1.400186)):(at('log2_y_most', 1, 1.400186)) with filledcurves fc '#CC3399' fs transparent solid 0.18 noborder, \
     data using (on(207047007) ? at('log2_x', 1, 4.719753) : NaN):(at('log2_y', 1, 1.400186)) with lines lc '#E69F00' lw 1 dt solid, \
     data using (on(1357548155) ? at('log2_x', 1, 4.719753) : NaN):(at('log2_y', 1, 1.400186)) with lines lc '#0072B2' lw 2.1 dt (8,4), \
     data using (on(1424116510) ? at('log2_x', 1, 4.719753) : NaN):(at('log2_y', 1, 1.400186)) with lines lc '#009E73' lw 1 dt (8,3,2,3), \
     data using (on(1248974718) ? at('log2_x', 1, 4.719753) : NaN):(at('log2_y', 1, 1.400186)) with lines lc '#000000' lw 1 dt (2,3), \
     data using (on(1760704770) ? at('log2_x', 1, 4.719753) : NaN):(at('log2_y', 1, 1.400186)) with lines lc '#CC3399' lw 1 dt solid, \
     data using (on(207047007) ? at('log2_x', 1, 4.719753) : NaN):(at('log2_y', 1, 1.400186)):(4 + column('verified')) with points lc '#E69F00' lw 0.7 pt variable ps 0.36, \
     data using (on(1357548155) ? at('log2_x', 1, 4.719753) : NaN):(at('log2_y', 1, 1.400186)):(6 + column('verified')) with points lc '#0072B2' lw 0.7 pt variable ps 0.48, \
     data using (on(1424116510) ? at('log2_x', 1, 4.719753) : NaN):(at('log2_y', 1, 1.400186)):(8 + column('verified')) with points lc '#009E73' lw 0.7 pt variable ps 0.42, \
     data using (on(1248974718) ? at('log2_x', 1, 4.719753) : NaN):(at('log2_y', 1, 1.400186)):(12 + column('verified')) with points lc '#000000' lw 0.7 pt variable ps 0.36, \
     data using (on(1760704770) ? at('log2_x', 1, 4.719753) : NaN):(at('log2_y', 1, 1.400186)):(14 + column('verified')) with points lc '#CC3399' lw 0.7 pt variable ps 0.38

set lmargin at screen 0.6294; set rmargin at screen 0.9706
set tmargin at screen 0.5191; set bmargin at screen 0.3758
set title "orthostack" noenhanced
set xrange [1.270660:7.256817]; set xtics 1.00000; set format x '2^{%.0f}'; set xlabel "bands N" noenhanced
set yrange [0.8600000:3.140000]; set ytics 1.00000; set format y '2^{%.0f}'; set ylabel "refinement K" noenhanced
plot data using (on(829857736) ? at('log2_x', 1, 1.271259) : NaN):(at('log2_y_least', 1, 0.8602280)):(at('log2_y_most', 1, 0.8602280)) with filledcurves fc '#000000' fs transparent solid 0.18 noborder, \
     data using (on(858366696) ? at('log2_x', 1, 1.271259) : NaN):(at('log2_y_least', 1, 0.8602280)):(at('log2_y_most', 1, 0.8602280)) with filledcurves fc '#CC3399' fs transparent solid 0.18 noborder, \
     data using (on(774789294) ? at('log2_x', 1, 1.271259) : NaN):(at('log2_y', 1, 0.8602280)) with lines lc '#E69F00' lw 4.3 dt solid, \
     data using (on(187765137) ? at('log2_x', 1, 1.271259) : NaN):(at('log2_y', 1, 0.8602280)) with lines lc '#0072B2' lw 3.2 dt (8,4), \
     data using (on(2002533235) ? at('log2_x', 1, 1.271259) : NaN):(at('log2_y', 1, 0.8602280)) with lines lc '#009E73' lw 2.1 dt (8,3,2,3), \
     data using (on(829857736) ? at('log2_x', 1, 1.271259) : NaN):(at('log2_y', 1, 0.8602280)) with lines lc '#000000' lw 1 dt (2,3), \
     data using (on(858366696) ? at('log2_x', 1, 1.271259) : NaN):(at('log2_y', 1, 0.8602280)) with lines lc '#CC3399' lw 1 dt solid, \
     data using (on(774789294) ? at('log2_x', 1, 1.271259) : NaN):(at('log2_y', 1, 0.8602280)):(4 + column('verified')) with points lc '#E69F00' lw 0.7 pt variable ps 0.73, \
     data using (on(187765137) ? at('log2_x', 1, 1.271259) : NaN):(at('log2_y', 1, 0.8602280)):(6 + column('verified')) with points lc '#0072B2' lw 0.7 pt variable ps 0.61, \
     data using (on(2002533235) ? at('log2_x', 1, 1.271259) : NaN):(at('log2_y', 1, 0.8602280)):(8 + column('verified')) with points lc '#009E73' lw 0.7 pt variable ps 0.57, \
     data using (on(829857736) ? at('log2_x', 1, 1.271259) : NaN):(at('log2_y', 1, 0.8602280)):(12 + column('verified')) with points lc '#000000' lw 0.7 pt variable ps 0.36, \
     data using (on(858366696) ? at('log2_x', 1, 1.271259) : NaN):(at('log2_y', 1, 0.8602280)):(14 + column('verified')) with points lc '#CC3399' lw 0.7 pt variable ps 0.38

set lmargin at screen 0.1294; set rmargin at screen 0.4706
set tmargin at screen 0.2930; set bmargin at screen 0.1497
set title "orthotube" noenhanced
set xrange [1.476517:13.11056]; set xtics 2.00000; set format x '2^{%.0f}'; set xlabel "bands N" noenhanced
set yrange [0.3800000:41.62000]; set ytics 8.00000; set format y '2^{%.0f}'; set ylabel "refinement K" noenhanced
plot data using (on(1098641106) ? at('log2_x', 1, 1.477680) : NaN):(at('log2_y_least', 1, 0.3841240)):(at('log2_y_most', 1, 0.3841240)) with filledcurves fc '#E69F00' fs transparent solid 0.18 noborder, \
     data using (on(521325148) ? at('log2_x', 1, 1.477680) : NaN):(at('log2_y_least', 1, 0.3841240)):(at('log2_y_most', 1, 0.3841240)) with filledcurves fc '#0072B2' fs transparent solid 0.18 noborder, \
     data using (on(1855030605) ? at('log2_x', 1, 1.477680) : NaN):(at('log2_y_least', 1, 0.3841240)):(at('log2_y_most', 1, 0.3841240)) with filledcurves fc '#009E73' fs transparent solid 0.18 noborder, \
     data using (on(957317438) ? at('log2_x', 1, 1.477680) : NaN):(at('log2_y_least', 1, 0.3841240)):(at('log2_y_most', 1, 0.3841240)) with filledcurves fc '#000000' fs transparent solid 0.18 noborder, \
     data using (on(1098641106) ? at('log2_x', 1, 1.477680) : NaN):(at('log2_y', 1, 0.3841240)) with lines lc '#E69F00' lw 4.3 dt solid, \
     data using (on(521325148) ? at('log2_x', 1, 1.477680) : NaN):(at('log2_y', 1, 0.3841240)) with lines lc '#0072B2' lw 3.2 dt (8,4), \
     data using (on(1855030605) ? at('log2_x', 1, 1.477680) : NaN):(at('log2_y', 1, 0.3841240)) with lines lc '#009E73' lw 2.1 dt (8,3,2,3), \
     data using (on(957317438) ? at('log2_x', 1, 1.477680) : NaN):(at('log2_y', 1, 0.3841240)) with lines lc '#000000' lw 1 dt (2,3), \
     data using (on(654997797) ? at('log2_x', 1, 1.477680) : NaN):(at('log2_y', 1, 0.3841240)) with lines lc '#CC3399' lw 1 dt solid, \
     data using (on(1098641106) ? at('log2_x', 1, 1.477680) : NaN):(at('log2_y', 1, 0.3841240)):(4 + column('verified')) with points lc '#E69F00' lw 0.7 pt variable ps 0.73, \
     data using (on(521325148) ? at('log2_x', 1, 1.477680) : NaN):(at('log2_y', 1, 0.3841240)):(6 + column('verified')) with points lc '#0072B2' lw 0.7 pt variable ps 0.61, \
     data using (on(1855030605) ? at('log2_x', 1, 1.477680) : NaN):(at('log2_y', 1, 0.3841240)):(8 + column('verified')) with points lc '#009E73' lw 0.7 pt variable ps 0.57, \
     data using (on(957317438) ? at('log2_x', 1, 1.477680) : NaN):(at('log2_y', 1, 0.3841240)):(12 + column('verified')) with points lc '#000000' lw 0.7 pt variable ps 0.36, \
     data using (on(654997797) ? at('log2_x', 1, 1.477680) : NaN):(at('log2_y', 1, 0.3841240)):(14 + column('verified')) with points lc '#CC3399' lw 0.7 pt variable ps 0.38

set lmargin at screen 0.6294; set rmargin at screen 0.9706
set tmargin at screen 0.2930; set bmargin at screen 0.1497
set title "towers" noenhanced
set xrange [1.566853:10.76182]; set xtics 2.00000; set format x '2^{%.0f}'; set xlabel "bands N" noenhanced
set yrange [1.004963:14.16496]; set ytics 4.00000; set format y '2^{%.0f}'; set ylabel "refinement K" noenhanced
plot data using (on(125101656) ? at('log2_x', 1, 1.567772) : NaN):(at('log2_y_least', 1, 1.006279)):(at('log2_y_most', 1, 1.006279)) with filledcurves fc '#E69F00' fs transparent solid 0.18 noborder, \
     data using (on(1113762982) ? at('log2_x', 1, 1.567772) : NaN):(at('log2_y_least', 1, 1.006279)):(at('log2_y_most', 1, 1.006279)) with filledcurves fc '#0072B2' fs transparent solid 0.18 noborder, \
     data using (on(923548415) ? at('log2_x', 1, 1.567772) : NaN):(at('log2_y_least', 1, 1.006279)):(at('log2_y_most', 1, 1.006279)) with filledcurves fc '#009E73' fs transparent solid 0.18 noborder, \
     data using (on(1605988881) ? at('log2_x', 1, 1.567772) : NaN):(at('log2_y_least', 1, 1.006279)):(at('log2_y_most', 1, 1.006279)) with filledcurves fc '#000000' fs transparent solid 0.18 noborder, \
     data using (on(2054823903) ? at('log2_x', 1, 1.567772) : NaN):(at('log2_y_least', 1, 1.006279)):(at('log2_y_most', 1, 1.006279)) with filledcurves fc '#CC3399' fs transparent solid 0.18 noborder, \
     data using (on(125101656) ? at('log2_x', 1, 1.567772) : NaN):(at('log2_y', 1, 1.006279)) with lines lc '#E69F00' lw 4.3 dt solid, \
     data using (on(1113762982) ? at('log2_x', 1, 1.567772) : NaN):(at('log2_y', 1, 1.006279)) with lines lc '#0072B2' lw 3.2 dt (8,4), \
     data using (on(923548415) ? at('log2_x', 1, 1.567772) : NaN):(at('log2_y', 1, 1.006279)) with lines lc '#009E73' lw 2.1 dt (8,3,2,3), \
     data using (on(1605988881) ? at('log2_x', 1, 1.567772) : NaN):(at('log2_y', 1, 1.006279)) with lines lc '#000000' lw 1 dt (2,3), \
     data using (on(2054823903) ? at('log2_x', 1, 1.567772) : NaN):(at('log2_y', 1, 1.006279)) with lines lc '#CC3399' lw 1 dt solid, \
     data using (on(125101656) ? at('log2_x', 1, 1.567772) : NaN):(at('log2_y', 1, 1.006279)):(4 + column('verified')) with points lc '#E69F00' lw 0.7 pt variable ps 0.73, \
     data using (on(1113762982) ? at('log2_x', 1, 1.567772) : NaN):(at('log2_y', 1, 1.006279)):(6 + column('verified')) with points lc '#0072B2' lw 0.7 pt variable ps 0.61, \
     data using (on(923548415) ? at('log2_x', 1, 1.567772) : NaN):(at('log2_y', 1, 1.006279)):(8 + column('verified')) with points lc '#009E73' lw 0.7 pt variable ps 0.57, \
     data using (on(1605988881) ? at('log2_x', 1, 1.567772) : NaN):(at('log2_y', 1, 1.006279)):(12 + column('verified')) with points lc '#000000' lw 0.7 pt variable ps 0.36, \
     data using (on(2054823903) ? at('log2_x', 1, 1.567772) : NaN):(at('log2_y', 1, 1.006279)):(14 + column('verified')) with points lc '#CC3399' lw 0.7 pt variable ps 0.38

unset border; unset tics; unset grid; unset title; unset xlabel; unset ylabel
set lmargin at screen 0; set rmargin at screen 1; set bmargin at screen 0; set tmargin at screen 1
set key at screen 0.000,0.0908 left top vertical Left reverse samplen 2.5 spacing 1.1
plot [0:1][0:1] keyentry with linespoints lc '#E69F00' lw 1 dt solid pt 5 ps 0.42 title "epsilon" noenhanced, \
     keyentry with linespoints lc '#0072B2' lw 1 dt (8,4) pt 7 ps 0.42 title "delta" noenhanced, \
     keyentry with linespoints lc '#009E73' lw 1 dt (8,3,2,3) pt 9 ps 0.5 title "delta-caps" noenhanced, \
     keyentry with linespoints lc '#000000' lw 1 dt (2,3) pt 13 ps 0.42 title "linear" noenhanced, \
     2 notitle
unset label
set key at screen 0.520,0.0908 left top vertical Left reverse samplen 2.5 spacing 1.1
plot [0:1][0:1] keyentry with linespoints lc '#CC3399' lw 1 dt solid pt 15 ps 0.45 title "weave" noenhanced, \
     keyentry with points lc '#555555' pt 7 ps 0.36 title 'filled: net verified', \
     keyentry with points lc '#555555' pt 6 ps 0.36 title 'hollow: counted only', \
     2 notitle
unset label
unset multiplot
unset output
}
