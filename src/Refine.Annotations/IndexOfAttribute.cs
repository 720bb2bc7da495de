namespace Refine;

/// <summary>The value is a valid index of an array, string, span or collection.</summary>
/// <param name="items">The expression that is indexed, usually the name of a parameter or member.</param>
/// <example><code><![CDATA[
/// public static int At(int[] items, [IndexOf(nameof(items))] int index) => items[index];
/// ]]></code></example>
[Refine("0 <= v && v < items.Count()")]
[AttributeUsage(AttributeTargets.Parameter | AttributeTargets.ReturnValue | AttributeTargets.Field | AttributeTargets.Property | AttributeTargets.Method | AttributeTargets.Class, AllowMultiple = true)]
public sealed class IndexOfAttribute([Expression] string items) : Attribute
{
    /// <summary>The expression that is indexed, usually the name of a parameter or member.</summary>
    public string Items { get; } = items;
}
