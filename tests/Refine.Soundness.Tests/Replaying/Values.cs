using System.Collections;

namespace Refine.Soundness.Tests.Replaying;

/// <summary>What the code of a replay calls.</summary>
public static class Values
{
    private const int MostItemsTaken = 100_000;

    /// <summary>The last element repeats up to the length.</summary>
    public static IEnumerable<T> Padded<T>(int length, params T[] first) => Enumerable.Range(0, length).Select(i => first[Math.Min(i, first.Length - 1)]);

    /// <summary>Stands for an object that a message leaves out because it plays no part.</summary>
    public static T Any<T>() where T : class => typeof(T).GetConstructors().Select(constructor => constructor.GetParameters()).Where(parameters => parameters.All(parameter => parameter.ParameterType.IsPrimitive)).MinBy(parameters => parameters.Length) is { } simplest
        ? (T)Activator.CreateInstance(typeof(T), [.. simplest.Select(parameter => Activator.CreateInstance(parameter.ParameterType))])! : null!;

    /// <summary>Runs the code that a result has put off.</summary>
    public static void Finish(object? result)
    {
        if (result is Task task) task.GetAwaiter().GetResult();
        if (result is IEnumerable items) _ = items.Cast<object>().Take(MostItemsTaken).Count();
    }
}
