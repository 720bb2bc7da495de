namespace Refine;

/// <summary>A precondition: callers prove it, and the member may assume it.</summary>
/// <remarks>On a value of a delegate type it is a lambda over the delegate's arguments: <c>x =&gt; x &gt;= 0</c>.</remarks>
/// <param name="predicate">A C# boolean expression over the parameters and the object.</param>
/// <example><code><![CDATA[
/// [Requires("0 <= start && start <= end && end <= text.Length")]
/// public static string Between(string text, int start, int end) => text[start..end];
/// ]]></code></example>
[AttributeUsage(AttributeTargets.Method | AttributeTargets.Constructor | AttributeTargets.Property | AttributeTargets.Parameter | AttributeTargets.ReturnValue | AttributeTargets.Field | AttributeTargets.Delegate | AttributeTargets.Class, AllowMultiple = true)]
public sealed class RequiresAttribute(string predicate) : Attribute
{
    /// <summary>A C# boolean expression over the parameters and the object.</summary>
    public string Predicate { get; } = predicate;
}
