using System.Text.Json;

namespace GeoNotebooks.Tests.Compatibility;

/// <summary>A handout is marked with the data cells that it was given out with, and the keys of today.</summary>
[Collection(nameof(CellChain))]
public class ReleasedExerciseTests
{
    private static readonly Dictionary<string, Released> Lessons = JsonSerializer.Deserialize<Dictionary<string, Released>>(
        File.ReadAllText(Repository.PathOf("tests", "GeoNotebooks.Tests", "Compatibility", "exercises-1.json")),
        JsonSerializerOptions.Web
    );

    public static TheoryData<string> Names => [.. Lessons.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void Every_answer_that_earned_a_mark_in_the_first_release_still_does(string name)
    {
        var (data, keys, answers) = Lessons[name];
        var then = new CellChain([.. data, keys]);
        var now = new CellChain([.. data, $"#load \"keys/{name}.csx\"", .. answers]);
        foreach (var seed in new[] { 1, 2, 77, 364825158470, 803776876575 })
        {
            then.Start(seed, data.Length + 1);
            var released = Exercise.Keys.ToList();
            now.Start(seed, data.Length + 1);

            Assert.Equal(released.Select(key => key.Name), Exercise.Keys.Select(key => key.Name));
            foreach (var (old, key) in released.Zip(Exercise.Keys))
            {
                var farthest = key.Gap(old.Expected, key.Expected) + old.Tolerance;
                Assert.True(farthest <= 1.001 * key.Tolerance, $"'{key.Name}' refuses an answer that it took, for seed {seed}.");
            }

            Assert.All(answers, _ => Assert.StartsWith("Correct", $"{now.RunNext()}"));
        }
    }

    private sealed record Released(string[] Data, string Keys, string[] Answers);
}
