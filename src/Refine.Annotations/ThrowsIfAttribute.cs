namespace Refine;

/// <summary>
/// In a <c>[SpecFor]</c> class, marks a library member as a guard that throws on purpose. The call is not reported, and
/// after it the predicate is false.
/// </summary>
/// <param name="predicate">A C# boolean expression that is true when the member throws.</param>
/// <example><code><![CDATA[
/// [SpecFor(typeof(ArgumentException))]
/// static class ArgumentExceptionSpec
/// {
///     [ThrowsIf("string.IsNullOrEmpty(argument)")]
///     public static void ThrowIfNullOrEmpty(string? argument, string? paramName) => throw null!;
/// }
/// ]]></code></example>
[AttributeUsage(AttributeTargets.Method, AllowMultiple = true)]
public sealed class ThrowsIfAttribute(string predicate) : Attribute
{
    /// <summary>A C# boolean expression that is true when the member throws.</summary>
    public string Predicate { get; } = predicate;
}
