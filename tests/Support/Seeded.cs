using CsCheck;

namespace MasonryRules.Testing;

internal static class Seeded
{
    public static Gen<T> Pick<T>(params T[] values) => Gen.Int[0, values.Length - 1].Select(at => values[at]);

    /// <summary>
    /// Tests the same cases on every run. CsCheck's own seed fixes only the first of a sample.
    /// MASONRY_PROPERTY_SCALE multiplies their number, for a longer search.
    /// </summary>
    public static void ForAll<T>(Gen<T> generator, int count, Action<T> property)
    {
        var random = new PCG(1, 103);
        var scale = int.TryParse(Environment.GetEnvironmentVariable("MASONRY_PROPERTY_SCALE"), out var asked) ? asked : 1;
        for (var at = 0; at < count * scale; at++)
        {
            var sample = generator.Generate(random, null, out _);
            if (Record.Exception(() => property(sample)) is { } failure)
            {
                Assert.Fail($"Case {at} fails:\n{sample}\n\n{failure}");
            }
        }
    }
}
