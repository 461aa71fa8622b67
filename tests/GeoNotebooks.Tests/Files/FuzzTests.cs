using System.Text;

namespace GeoNotebooks.Tests.Files;

public class FuzzTests : FieldBookFolder
{
    private const string Xml = """
        <?xml version="1.0" encoding="utf-8"?>
        <gama-local><network axes-xy="sw" angles="right-handed"><parameters sigma-apr="5" conf-pr="0.95"/>
        <points-observations distance-stdev="5 2 1" direction-stdev="10">
        <point id="A" x="0" y="0" z="5" fix="xyz"/><point id="B" x="100" y="0" z="6" adj="XYz"/><point id="P" adj="xyz"/>
        <obs from="A"><direction to="B" val="0"/><direction to="P" val="45-00-00"/><distance to="P" val="70.711"/><z-angle to="P" val="99.1" stdev="9" to_dh="0.2"/></obs>
        <obs><angle from="B" bs="A" fs="P" val="350"/><s-distance from="B" to="P" val="70.72"/><cov-mat dim="2" band="1">100 5 25</cov-mat></obs>
        <height-differences><dh from="A" to="B" val="1.002" dist="0.1"/></height-differences>
        <coordinates><point id="B" x="100.01" y="0"/><cov-mat dim="2" band="0">9 9</cov-mat></coordinates>
        </points-observations></network></gama-local>
        """;

    private static readonly string[] Splinters =
    [
        "",
        "",
        "0",
        "9",
        "-",
        "1e308",
        "1e-300",
        "NaN",
        "\"",
        ",",
        ";",
        "\n",
        "<",
        ">",
        "&",
        "°",
        "\0",
        "\uFFFE",
        "A",
        "2",
        "00000000",
        " ",
        "(",
        "x",
        ".",
    ];

    public static TheoryData<int, string> Samples => new() { { 1, Xml }, { 2, Points + Sights } };

    [Theory]
    [MemberData(nameof(Samples))]
    public void A_damaged_file_gives_a_result_or_a_message_but_never_a_crash(int seed, string sample)
    {
        var (noise, codes) = (new Noise(seed), new HashSet<int>());
        for (var trial = 0; trial < 600; trial++)
        {
            var text = new StringBuilder(sample);
            for (var cuts = 1 + trial % 3; cuts > 0; cuts--)
            {
                // Every other trial aims at a digit, since damage elsewhere seldom gets past the reader.
                var at = Enumerable
                    .Range(0, 50)
                    .Select(_ => (int)noise.Uniform(0, text.Length - 3))
                    .FirstOrDefault(i => trial % 2 == 0 || char.IsDigit(text[i]));
                text.Remove(at, (int)noise.Uniform(0, 3)).Insert(at, Splinters[(int)noise.Uniform(0, Splinters.Length)]);
            }

            string[] more = (trial % 7) switch
            {
                0 => ["--free"],
                1 => ["--snoop"],
                2 => ["--robust", "danish"],
                3 => ["--variance-components"],
                4 => ["--html", Scratch.PathOf("r.html")],
                _ => [],
            };
            Outcome outcome = null;
            var crash = Record.Exception(() =>
                outcome = Outcome.Of([trial % 7 == 5 ? "design" : "adjust", Scratch.Write("damaged", $"{text}"), .. Sigmas, .. more])
            );

            Assert.True(crash is null, $"Trial {trial}: {crash}\n{text}");
            Assert.True(
                outcome.Code == 0
                    ? !outcome.Out.Contains(" NaN ", StringComparison.Ordinal) || $"{text}".Contains("NaN", StringComparison.Ordinal)
                    : outcome.Error.Length > 20,
                $"Trial {trial}: {outcome.Error}{outcome.Out}"
            );
            codes.Add(outcome.Code);
        }

        Assert.Superset(new HashSet<int> { 0, 2 }, codes);
    }

    [Fact]
    public void Random_bytes_are_refused_whatever_they_start_like()
    {
        var noise = new Noise(3);
        byte[][] starts =
        [
            [],
            "PK\u0003\u0004"u8.ToArray(),
            [0xD0, 0xCF, 0x11, 0xE0],
            [0xFF, 0xFE],
            "<?xml"u8.ToArray(),
        ];
        foreach (var start in Enumerable.Repeat(starts, 20).SelectMany(all => all))
        {
            File.WriteAllBytes(
                Scratch.PathOf("noise"),
                [.. start, .. Enumerable.Range(0, (int)noise.Uniform(0, 2000)).Select(_ => (byte)noise.Uniform(0, 256))]
            );

            Assert.Contains("noise", Assert.Throws<InputException>(() => NetworkFile.Read(Scratch.PathOf("noise"))).Message);
        }
    }
}
