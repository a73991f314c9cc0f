-- Grants a receipt as often as Roblox sends it.
local store = game:GetService("DataStoreService"):GetDataStore("Gems")

game:GetService("MarketplaceService").ProcessReceipt = function(receipt)
	local ok = pcall(store.UpdateAsync, store, tostring(receipt.PlayerId), function(saved)
		saved = saved or { packs = 0, receipts = {} }
		-- mended: if saved.receipts[receipt.PurchaseId] then return nil end
		saved.receipts[receipt.PurchaseId] = true
		saved.packs += 1
		return saved
	end)
	local decisions = Enum.ProductPurchaseDecision
	return if ok then decisions.PurchaseGranted else decisions.NotProcessedYet
end
