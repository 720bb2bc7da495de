namespace Refine;

/// <summary>
/// Gives contracts to a type that you do not own. They are trusted, and apply in this assembly and in those that reference
/// it.
/// </summary>
/// <remarks>Members match by name and parameter types. An instance member takes <c>self</c> first.</remarks>
/// <param name="type">The type that is specified, unbound if it is generic.</param>
/// <example><code><![CDATA[
/// [SpecFor(typeof(Random))]
/// static class RandomSpec
/// {
///     [return: Refine("0 <= v && (v < maxValue || v == 0)")]
///     public static int Next(Random self, [NonNegative] int maxValue) => throw null!;
/// }
/// ]]></code></example>
[AttributeUsage(AttributeTargets.Class)]
public sealed class SpecForAttribute(Type type) : Attribute
{
    /// <summary>The type that is specified, unbound if it is generic.</summary>
    public Type Type { get; } = type;
}
