# What the inputs stand for. The first pattern that fits a symbol applies; the symbol itself says the year and level.

# Costs
X_*: yearly productivity factor
N_otrACERpl*: planned fee to ACER
N_otrACERsk*: actual fee to ACER
N_d*TVSi: planned cost of electricity for own technological use
N_dppli-*: planned regulated rent
N_dpski-2: actual regulated rent
N_pvij: each mandatory buyer's expected allowed revenue
N_pvskji-2: what each mandatory buyer was paid for its work
N_tb*: net costs of supporting heat and biomethane
N_ab*: other costs of supporting electricity
N_os*: financial, legal and other costs of support
N_*ski-?: actual costs
N_EDCpl*: planned costs
PN_*0: allowed costs at the start of the period
PN_otri-2: allowed costs in (19.2), but actual costs in annex 11
PN_*: allowed costs
k_[pds]si-?: share of a saving that the operator keeps, 0.25 or 0.5
k_*plsi-?: share of a saving that the operator keeps, 0.25 or 0.5
p_*IM*: weight of the wage index
p_IIT: weight of the index of IT services
p_IPS: weight of the index of business services
p_CPI: weight of the consumer price index
IPS_t: price index of business services
IIT_t: price index of IT services
IM_t: wage index
CPI_t: consumer price index
PPI_*: producer price index
SPI_*: price index of market services
PRIBOR_*: one-year PRIBOR, by month from 1

# Assets and profit
O_*dotpli: grants released in the year
O_*IRFt: depreciation of what the investment factor paid for
O_*dmpli: planned depreciation of assets bought from grants
O_*sk*: actual depreciation
O_*pl*: planned depreciation
O_*202?: depreciation as planned in the starting asset base
O_*: allowed depreciation
RAB_*dotpli: grants not yet released
DOT_*dotpli: grants not yet released
RAB_*sk0: actual residual value of assets in 2024
RAB_*0: asset base at the start of the period
RAB_*plt-2: asset base that profit was set from
IA_*sk*: actual capitalised investment
IA_*: planned capitalised investment
MP_dpski-2: gas actually distributed
MP_*sk*: actual assets gained by merger
MP_*: planned assets gained by merger
VM_*sk*: actual retired assets
VM_*: planned retired assets
NI_*sk*: actual unfinished investment
NI_*: planned unfinished investment
ZHA_*sk*: actual residual value of assets
ZHA_*: planned residual value of assets
MV_*mbpli: incentive part of the rate of return
MV_*mp: highest incentive part of the rate of return
MV_*: rate of return
RF_*: risk-free rate
R_f: risk-free rate
T: corporate income tax
k_di-2: cost of debt before tax
k_depl2020: revaluation coefficient planned for 2020
KPI_*: whether each programme is planned to be met, 0 or 100
ZK_*: share capital
Z_ssro: fixed profit
Z_ssBi-2: incentive profit
Z_EDCdi: late correction of profit for a dividend
Z_*: allowed profit
dividend_paid: whether a dividend was paid for year i-2
DN_*: grant used for operating costs
DI_EDC: grant awarded for investment
CR_EDCskt: each year's release of the investment grant so far
CR_*: the year's release of the investment grant
IRF_reported: whether the investment factor is reported among capitalised investment
IRF_*: investment factor of year L after tax
IF_*: investment factor
F_otzui-2: actual cost of the market factor
F_oti-2: actual cost of the market factor, up to the advance unless more is justified
F_*: market factor
FT_*: market factor
KV_*: adjustment for the change of method between periods

# Corrections and revenue
KF_*mb*: correction of the incentive bonus
KF_*doti: correction of grants
KF_peoVAi: auction revenue put towards depreciation
KF_*Hi: correction for year i-3 and earlier
KF_*-2: correction that the prices of year i-2 included
KF_*: correction factor, set under a text that is not at hand
KD_*: compensation for tax on interest
UPV_*: adjusted allowed revenue
kUPV_*: allowed revenue of these points
PV_zucti: planned net revenue from imbalances and balancing energy
PV_*: allowed revenue
PNC_psi: planned cost of balancing services
V1_pepi-2: the text's base value V1, which counts only if negative
V_peAi: net revenue from cross-border auctions and compensation
V_oteozski-2: actual revenue from the component
V_osski-2: other actual revenue for support
V_*: planned revenue from other activities
OSR_*: levy paid to the state budget
CT_*: actual revenue
T_s*: actual revenue of these points
revenue_*: actual revenue, without sales of assets
capacity_revenue: revenue from reserved capacity in year i-2
overrun_revenue: revenue from overruns in year i-2
other_net_revenue: other revenue less costs under the price decree in year i-2
connection_account: book value of the account of deferred connection revenue on 31 December of year i-2
connection_revenue_*: revenue from connections in year i-2
asset_sales*: sales of assets and material in year i-2
assets_sold*: residual value of what was sold
loss_costs: cost of losses
use_revenue: revenue from network use in year i-2
use_paid_to_others: network use paid to transmission and neighbours in year i-2
other_loss_revenue: other revenue towards losses in year i-2
loss_incentive: incentive profit on buying losses
ITC_net_costs: costs less revenue for losses under the ITC mechanism
actual_costs: costs of year i-2, items a to j of the clause
actual_revenue: revenue of year i-2, items a to h of the clause
computed_revenue_*: the level's revenue of year i-2 without network use, by (13.13) a)
capacity_paid_to_*: reserved capacity paid for in year i-2
theft_damages_*: damages received for unauthorised draw in year i-2
reactive_revenue: revenue from power factor and reactive supply in year i-2
other_reactive_revenue: other revenue from managing reactive power in year i-2
non_frequency_costs: cost of non-frequency services in year i-2
k_pv*: share of its allowed revenue that the level keeps

# Capacity and energy
RRK_PS_VVNki: each customer's reserved capacity of transmission
RRK_PS_VVNei: the system's reserved capacity of transmission
RRK_VVNk_*: net capacity from each neighbouring system
RK_KZ*: customers' mean reserved capacity
RME_KZ*: customers' planned draw
TE_TR*: planned flow from this level to the one below
TE_PS_*: planned flow from transmission
TE_VVNk_*: planned net flow from each neighbouring system
RDME1_*: planned draw from the level
RDME2_*: planned flow out of the level that pays for network use
RDME_pzd*: planned flow into the level
RPME1_*: planned draw from transmission, without pumping and producers
RPME2_*: planned draw that pays for network use
RPME_pevi: flow into transmission, without transit
RMESS1_i: planned draw that pays for system services
CE_*: price of electricity for losses
C_odchztrpei: mean price of the losses' imbalance
PZT_*sk*: actual losses
PZT_*: planned losses
k_z*: allowed rate of losses
k_pri: surcharge on the unevenness coefficient
"*_annual_capacity": customers' yearly capacity at VVN and VN in year i-2
"*_monthly_capacity": customers' monthly capacity at VVN and VN in year i-2
c_perci: yearly price of transmission capacity, from Part 10
c_pepsi: price of transmission network use, from Part 10
producer_peaks: shut-down producers' peak draw in each month of year i-2
monthly_capacity_price: monthly price of reserved capacity in year i-2
OM: number of supply points
ZME_pli: planned traded energy
PPS_*: planned number of payers

# Quality
MAX_i-2: highest bonus or penalty, as a share of profit
q_d*: the level's share of the quality factor
q_*_max: distance from the target to the full bonus or penalty
q_*_NP: distance from the target to the neutral band's edge
STQ_*: target
DQ_*kat213*: the part from interruptions of categories 213 and 215
DQ_max*: where the full bonus starts
DQ_min*: where the full penalty starts
DQ_*: achieved value
HHNP_*: the neutral band's better edge
DHNP_*: the neutral band's worse edge

# Supported sources
P_fiski*: subsidy from the state budget
P_oteozi-2: surplus returned to the state budget
RP_i: reserved input that pays the component, summed over the twelve months
payer_input: the part of RP_i of each payer, or group of like payers, that may reach the cap
payer_cap: the most that this payer or group pays in the year
c_vc*: feed-in tariff, by source
c_i: expected mean day-ahead price, by source
c_predhi: expected day-ahead price, by interval
c_skhi-2: day-ahead price, by interval
c_podchis: expected price of imbalance, by source
c_zbpskhsi-2: green bonus, by source and interval
c_*: green bonus, by source or category
PME_pvozijs: energy to buy, by buyer and source
PME_pvskhjsi-2: energy bought, by buyer, source and interval
PME_pzbhis: supported energy, by source and interval
PME_zbpskhsi-2: supported energy, by source and interval
PME_*: supported energy, by source or category

# Gas
NCP_skmi-2: actual price of compressor gas, by day
NCP_*sk*: actual price of gas for losses
NCP_*: planned price of gas for losses and compressors
SD_*sk*: actual excise duty on compressor gas
SD_*: planned excise duty on compressor gas
VOB_*sk*: actual net revenue from balancing
VOB_*: planned net revenue from balancing
CBK_ppi: allowed cost of flexibility
PT_pti: allowed sales of transit at border entries
b_i: share of revenue for exits to storage
h_i: share of revenue for border entries
v_i: share of revenue for entries from storage
f_i: share of revenue for the domestic exit
s_i: capacity share of the domestic exit's revenue
z_ij: capacity share at each exit to storage
"[de]_ij": each point's share
koef_*: compressor gas for each unit carried
PMN_hexjmin: gas carried for the shipper, by point and day
PMN_s*: gas actually carried, by day
PMN_*: gas planned to be carried
PDK_*-2: daily capacity that was reserved
PDK_*: planned firm daily capacity, by point
kk_i: share of the border entries' revenue that is corrected
system_peaks: non-coincident peak of each regional system, and of the direct customers
ND_dpi-2: actual cost of distribution bought from others
ND_*: cost of distribution bought from others
NZ_*: cost of losses and own use
PZ_dpskt: actual losses and own use
NCG_cali: mean settlement price of Cal-i over the ten trading days before June's third Wednesday
ER: mean exchange rate over those ten days
NVB_*: costs of establishing easements
VVB_*: what lessors repaid for easements
P_pkapi-2: transmission capacity paid for
S_ppi-2: commodity price of transmission to the domestic point
RMDP_otpi: planned gas that pays the price
s_osrpi: the regulator's fee
sales: sales of distribution in years 1 to 15, at the first year's prices
tax_depreciation: tax depreciation in years 1 to 15, as a share of the value
tax_rate: corporate income tax
discount_rate: rate of return after tax
usual_price: usual price of acquiring the equipment
connection_share: share of the usual price for the pipe's load
rent_paid_before: regulated rent paid before the purchase
lease_years: years of the lease that count by each year
price_paid: price paid
rent_paid: yearly rent paid

# Prices from costs, and prices that are taken over
costs: every cost of the activity, the excluded ones too, under names of your choice
excluded_costs: the part of those costs that the annex excludes, by the letter of its item
fair_profit: reasonable profit under the act on prices
energy: energy that bears the price
vat_rate: value added tax
asked_price: what the local system would ask, by item
upstream_price: price of the same item in the system above
predecessor_price: the predecessor's price in the territory, by item
change_year: year of the merger, transfer or lease
change_month: month of that change
regulator_decided: whether the regulator set other prices for the year after
