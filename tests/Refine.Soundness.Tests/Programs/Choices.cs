namespace Refine.Soundness.Tests.Programs;

internal static class Choices
{
    public static T Pick<T>(this Random random, params IReadOnlyList<T> options) => options[random.Next(options.Count)];

    public static bool Chance(this Random random, int percent) => random.Next(100) < percent;
}
