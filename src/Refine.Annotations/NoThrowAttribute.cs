namespace Refine;

/// <summary>In a <c>[SpecFor]</c> class, says that a library member does not throw when its preconditions hold.</summary>
/// <param name="enabled">False to exempt one member of a class that is marked as a whole.</param>
/// <example><code><![CDATA[
/// [SpecFor(typeof(Random))]
/// static class RandomSpec
/// {
///     [NoThrow]
///     public static int Next(Random self) => throw null!;
/// }
/// ]]></code></example>
[AttributeUsage(AttributeTargets.Method | AttributeTargets.Class)]
public sealed class NoThrowAttribute(bool enabled = true) : Attribute
{
    /// <summary>False to exempt one member of a class that is marked as a whole.</summary>
    public bool Enabled { get; } = enabled;
}
