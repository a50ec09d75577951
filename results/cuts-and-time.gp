# Run `gnuplot` on this file, in its folder.
data = "./cuts-and-time.data.csv"
array terminals[2]
array outputs[2]
terminals[1] = "pdfcairo size 3.4in,4.73in font 'DejaVu Sans,7' fontscale 0.68"
outputs[1] = "./cuts-and-time.pdf"
terminals[2] = "pngcairo size 1020,1420 font 'DejaVu Sans,7' fontscale 2.83 linewidth 2.6 pointscale 4.2 dashlength 1.6"
outputs[2] = "./cuts-and-time.png"

do for [i = 1:|outputs|] {
reset
set encoding utf8
eval 'set terminal ' . terminals[i]
set output outputs[i]
set datafile separator ','
set border 3 lw 0.8
set tics nomirror out scale 0.4
set xtics offset 0,0.35; set ytics offset 0.6,0
set xlabel offset 0,0.9; set ylabel offset 1.4,0; set title offset 0,-0.8
set grid lc '#e6e6e6' lw 0.5 dt solid
set clip two
unset key
set multiplot

set lmargin at screen 0.1294; set rmargin at screen 0.4765
set tmargin at screen 0.9620; set bmargin at screen 0.7719
set title "exponential" noenhanced
set xrange [1.028:13.557]; set xtics 4; set format x '2^{%.0f}'; set xlabel "bands N" noenhanced
set yrange [5.327:20.995]; set ytics 4; set format y '2^{%.0f}'; set ylabel "cuts" noenhanced
plot data every ::1::9 using 3:4 with lines lc '#E69F00' lw 1 dt solid, \
     data every ::1::9 using 3:4:(4 + $7) with points lc '#E69F00' lw 0.7 pt variable ps 0.5, \
     data every ::10::26 using 3:4 with lines lc '#0072B2' lw 1 dt (8,4), \
     data every ::10::26 using 3:4:(6 + $7) with points lc '#0072B2' lw 0.7 pt variable ps 0.45, \
     data every ::27::43 using 3:4 with lines lc '#009E73' lw 1 dt (8,3,2,3), \
     data every ::27::43 using 3:4:(8 + $7) with points lc '#009E73' lw 0.7 pt variable ps 0.5, \
     data every ::44::58 using 3:4 with lines lc '#000000' lw 1 dt (2,3), \
     data every ::44::58 using 3:4:(12 + $7) with points lc '#000000' lw 0.7 pt variable ps 0.3

set lmargin at screen 0.6294; set rmargin at screen 0.9765
set tmargin at screen 0.9620; set bmargin at screen 0.7719
set title "exponential" noenhanced
set xrange [1.028:13.557]; set xtics 4; set format x '2^{%.0f}'; set xlabel "bands N" noenhanced
set yrange [-5.589:-0.322]; set ytics 1; set format y '10^{%.0f}'; set ylabel "unfold time (s)" noenhanced
plot data every ::59::67 using 3:($4 * log10(2)) with lines lc '#E69F00' lw 1 dt solid, \
     data every ::59::67 using 3:($4 * log10(2)):(4 + $7) with points lc '#E69F00' lw 0.7 pt variable ps 0.5, \
     data every ::68::84 using 3:($4 * log10(2)) with lines lc '#0072B2' lw 1 dt (8,4), \
     data every ::68::84 using 3:($4 * log10(2)):(6 + $7) with points lc '#0072B2' lw 0.7 pt variable ps 0.45, \
     data every ::85::101 using 3:($4 * log10(2)) with lines lc '#009E73' lw 1 dt (8,3,2,3), \
     data every ::85::101 using 3:($4 * log10(2)):(8 + $7) with points lc '#009E73' lw 0.7 pt variable ps 0.5, \
     data every ::102::116 using 3:($4 * log10(2)) with lines lc '#000000' lw 1 dt (2,3), \
     data every ::102::116 using 3:($4 * log10(2)):(12 + $7) with points lc '#000000' lw 0.7 pt variable ps 0.3

set lmargin at screen 0.1294; set rmargin at screen 0.4765
set tmargin at screen 0.6621; set bmargin at screen 0.4720
set title "quadratic" noenhanced
set xrange [3.062:14.693]; set xtics 2; set format x '2^{%.0f}'; set xlabel "bands N" noenhanced
set yrange [8.282:20.316]; set ytics 4; set format y '2^{%.0f}'; set ylabel "cuts" noenhanced
plot data every ::117::127 using 3:4 with lines lc '#E69F00' lw 1 dt solid, \
     data every ::117::127 using 3:4:(4 + $7) with points lc '#E69F00' lw 0.7 pt variable ps 0.5, \
     data every ::128::133 using 3:4 with lines lc '#0072B2' lw 1 dt (8,4), \
     data every ::128::133 using 3:4:(6 + $7) with points lc '#0072B2' lw 0.7 pt variable ps 0.45, \
     data every ::134::144 using 3:4 with lines lc '#009E73' lw 1 dt (8,3,2,3), \
     data every ::134::144 using 3:4:(8 + $7) with points lc '#009E73' lw 0.7 pt variable ps 0.5, \
     data every ::145::153 using 3:4 with lines lc '#000000' lw 1 dt (2,3), \
     data every ::145::153 using 3:4:(12 + $7) with points lc '#000000' lw 0.7 pt variable ps 0.3

set lmargin at screen 0.6294; set rmargin at screen 0.9765
set tmargin at screen 0.6621; set bmargin at screen 0.4720
set title "quadratic" noenhanced
set xrange [3.062:14.693]; set xtics 2; set format x '2^{%.0f}'; set xlabel "bands N" noenhanced
set yrange [-4.927:-0.706]; set ytics 1; set format y '10^{%.0f}'; set ylabel "unfold time (s)" noenhanced
plot data every ::154::164 using 3:($4 * log10(2)) with lines lc '#E69F00' lw 1 dt solid, \
     data every ::154::164 using 3:($4 * log10(2)):(4 + $7) with points lc '#E69F00' lw 0.7 pt variable ps 0.5, \
     data every ::165::170 using 3:($4 * log10(2)) with lines lc '#0072B2' lw 1 dt (8,4), \
     data every ::165::170 using 3:($4 * log10(2)):(6 + $7) with points lc '#0072B2' lw 0.7 pt variable ps 0.45, \
     data every ::171::181 using 3:($4 * log10(2)) with lines lc '#009E73' lw 1 dt (8,3,2,3), \
     data every ::171::181 using 3:($4 * log10(2)):(8 + $7) with points lc '#009E73' lw 0.7 pt variable ps 0.5, \
     data every ::182::190 using 3:($4 * log10(2)) with lines lc '#000000' lw 1 dt (2,3), \
     data every ::182::190 using 3:($4 * log10(2)):(12 + $7) with points lc '#000000' lw 0.7 pt variable ps 0.3

set lmargin at screen 0.1294; set rmargin at screen 0.4765
set tmargin at screen 0.3622; set bmargin at screen 0.1721
set title "binary-tree" noenhanced
set xrange [1.028:13.556]; set xtics 4; set format x '2^{%.0f}'; set xlabel "bands N" noenhanced
set yrange [5.352:20.356]; set ytics 4; set format y '2^{%.0f}'; set ylabel "cuts" noenhanced
plot data every ::191::199 using 3:4 with lines lc '#E69F00' lw 1 dt solid, \
     data every ::191::199 using 3:4:(4 + $7) with points lc '#E69F00' lw 0.7 pt variable ps 0.5, \
     data every ::200::208 using 3:4 with lines lc '#0072B2' lw 1 dt (8,4), \
     data every ::200::208 using 3:4:(6 + $7) with points lc '#0072B2' lw 0.7 pt variable ps 0.45, \
     data every ::209::217 using 3:4 with lines lc '#009E73' lw 1 dt (8,3,2,3), \
     data every ::209::217 using 3:4:(8 + $7) with points lc '#009E73' lw 0.7 pt variable ps 0.5, \
     data every ::218::229 using 3:4 with lines lc '#000000' lw 1 dt (2,3), \
     data every ::218::229 using 3:4:(12 + $7) with points lc '#000000' lw 0.7 pt variable ps 0.3

set lmargin at screen 0.6294; set rmargin at screen 0.9765
set tmargin at screen 0.3622; set bmargin at screen 0.1721
set title "binary-tree" noenhanced
set xrange [1.028:13.556]; set xtics 4; set format x '2^{%.0f}'; set xlabel "bands N" noenhanced
set yrange [-5.577:-0.623]; set ytics 1; set format y '10^{%.0f}'; set ylabel "unfold time (s)" noenhanced
plot data every ::230::238 using 3:($4 * log10(2)) with lines lc '#E69F00' lw 1 dt solid, \
     data every ::230::238 using 3:($4 * log10(2)):(4 + $7) with points lc '#E69F00' lw 0.7 pt variable ps 0.5, \
     data every ::239::247 using 3:($4 * log10(2)) with lines lc '#0072B2' lw 1 dt (8,4), \
     data every ::239::247 using 3:($4 * log10(2)):(6 + $7) with points lc '#0072B2' lw 0.7 pt variable ps 0.45, \
     data every ::248::256 using 3:($4 * log10(2)) with lines lc '#009E73' lw 1 dt (8,3,2,3), \
     data every ::248::256 using 3:($4 * log10(2)):(8 + $7) with points lc '#009E73' lw 0.7 pt variable ps 0.5, \
     data every ::257::268 using 3:($4 * log10(2)) with lines lc '#000000' lw 1 dt (2,3), \
     data every ::257::268 using 3:($4 * log10(2)):(12 + $7) with points lc '#000000' lw 0.7 pt variable ps 0.3

unset border; unset tics; unset grid; unset title; unset xlabel; unset ylabel
set lmargin at screen 0; set rmargin at screen 1; set bmargin at screen 0; set tmargin at screen 1
set key at screen 0,0.0940 left top vertical Left reverse samplen 2.5 spacing 1.1
plot [0:1][0:1] keyentry with linespoints lc '#E69F00' lw 1 dt solid pt 5 ps 0.5 title "epsilon" noenhanced, \
     keyentry with linespoints lc '#0072B2' lw 1 dt (8,4) pt 7 ps 0.45 title "delta" noenhanced, \
     keyentry with linespoints lc '#009E73' lw 1 dt (8,3,2,3) pt 9 ps 0.5 title "delta-caps" noenhanced, \
     2 notitle
set key at screen 0.53,0.0940 left top vertical Left reverse samplen 2.5 spacing 1.1
plot [0:1][0:1] keyentry with linespoints lc '#000000' lw 1 dt (2,3) pt 13 ps 0.3 title "linear" noenhanced, \
     keyentry with points lc '#555555' pt 7 ps 0.36 title 'filled: net verified', \
     keyentry with points lc '#555555' pt 6 ps 0.36 title 'hollow: counted only', \
     2 notitle
unset multiplot
unset output
}
